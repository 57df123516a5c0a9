package dev.exactdraw.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.deploy.SparkSubmit;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deploys the bundle as the manual says, in a JVM that has Spark and nothing of exactdraw. */
class BundleITCase {
  private static final String OPTIONS =
      """
      --jars spark-connector-0.2.0-bundle.jar
      --conf spark.sql.extensions=dev.exactdraw.spark.ExactDrawExtensions
      """;

  @Test
  void plainSqlNeedsOnlyTheBundle(@TempDir Path folder) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPathWithoutProduct()));
    command.addAll(List.of(SparkSubmit.class.getName(), "--master", "local[1]"));
    command.addAll(List.of("-c", "spark.driver.host=127.0.0.1", "-c", "spark.ui.enabled=false"));
    command.addAll(List.of(OPTIONS.split("\\s+")));
    command.addAll(List.of("--class", Client.class.getName(), "spark-internal"));
    Path log = folder.resolve("log");
    Process client =
        new ProcessBuilder(command)
            .directory(new File("target"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(client.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      client.destroyForcibly();
    }

    long claims = Sampler.seeded(42, "claims", "policy-0").draw(Distributions.uniform(0, 999999));
    assertThat(Files.readString(log))
        .contains("had exactdraw: false", "rows: [[" + claims + "]]")
        .contains("exact_draw(distribution, seed, stream, key...)");
  }

  private static String classPathWithoutProduct() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith("test-classes") || isLibrary(Path.of(entry)))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static boolean isLibrary(Path entry) {
    return entry
        .getFileName()
        .toString()
        .matches("(?!sampler-core|spark-connector|flink-|commons-numbers).*\\.jar");
  }

  /** Stands in for a PySpark script or the SQL shell. */
  public static final class Client {
    public static void main(String[] arguments) {
      System.out.println(
          "had exactdraw: " + (Client.class.getResource("/dev/exactdraw/Sampler.class") != null));
      SparkSession spark = SparkSession.builder().getOrCreate();
      String query =
          "SELECT exact_draw('uniform(0, 999999)', 42, 'claims', 'policy-' || id) FROM range(1)";
      System.out.println("rows: " + spark.sql(query).collectAsList());
      System.out.println(spark.sql("DESCRIBE FUNCTION exact_draw").collectAsList());
      spark.stop();
    }
  }
}
