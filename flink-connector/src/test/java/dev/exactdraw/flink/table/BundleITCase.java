package dev.exactdraw.flink.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.table.api.TableEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deploys the bundle as the manual says, in a JVM that has Flink and nothing of exactdraw. */
class BundleITCase {
  private static final String SCRIPT =
      """
      ADD JAR 'flink-connector-0.2.0-bundle.jar';
      LOAD MODULE exactdraw;

      SELECT exact_draw('poisson(3.7)', 42, 'claims', id) FROM (VALUES ('policy-9')) AS t(id);
      """;

  @Test
  void plainSqlNeedsOnlyTheBundle(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Path project = Path.of("..").toRealPath();
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !isProductCode(Path.of(entry), project))
            .collect(Collectors.joining(File.pathSeparator));
    Process client =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-cp",
                classPath,
                Client.class.getName(),
                SCRIPT)
            .directory(new File("target"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(client.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      client.destroyForcibly();
    }

    long claims = Sampler.seeded(42, "claims", "policy-9").draw(Distributions.poisson(3.7));
    assertThat(Files.readString(log))
        .contains("had exactdraw: false", "rows: [+I[" + claims + "]]");
  }

  private static boolean isProductCode(Path entry, Path project) {
    return entry.getFileName().toString().startsWith("sampler-core")
        || entry.startsWith(project.resolve("sampler-core"))
        || (entry.startsWith(project.resolve("flink-connector"))
            && !entry.endsWith("test-classes"));
  }

  /** Stands in for the SQL client. */
  public static final class Client {
    public static void main(String[] arguments) throws Exception {
      System.out.println(
          "had exactdraw: " + (Client.class.getResource("/dev/exactdraw/Sampler.class") != null));
      TableEnvironment tables =
          TableEnvironment.create(
              Configuration.fromMap(
                  Map.of(
                      "rest.bind-address",
                      "127.0.0.1",
                      "jobmanager.bind-host",
                      "127.0.0.1",
                      "taskmanager.bind-host",
                      "127.0.0.1")));
      System.out.println("rows: " + Queries.run(tables, arguments[0]));
      System.exit(0);
    }
  }
}
