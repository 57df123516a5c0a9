package dev.exactdraw.jobs.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.jobs.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fresh copy of the source, in a path with spaces, as a new user meets it. */
class CheckoutITCase {
  private static final String DRAW = "'my clone/bin/exactdraw' draw 'constant(7)' --seed 1";

  @TempDir static Path folder;
  private static Map<String, String> variables;
  private static CommandResult firstRun;

  @BeforeAll
  static void copyAndRunTwiceAtOnce() throws Exception {
    Path repository = Files.createDirectories(folder.resolve("repository/dev")).getParent();
    Path usersRepository = Path.of(System.getProperty("exactdraw.repository"));
    linkAllBut(usersRepository, repository, "dev");
    linkAllBut(usersRepository.resolve("dev"), repository.resolve("dev"), "exactdraw");
    variables =
        Map.of(
            "CHECKOUT",
            Shell.CHECKOUT.toString(),
            "MAVEN_OPTS",
            "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + repository);
    succeed(
        """
        mkdir 'my clone'
        tar -C "$CHECKOUT" --exclude target --exclude .git -cf - . | tar -C 'my clone' -xf -
        """);
    firstRun = succeed(DRAW + " & " + DRAW + "; wait $!");
  }

  @AfterAll
  static void removeLinks() throws Exception {
    Shell.removeLinks(folder);
  }

  /** Shares downloads with the user's Maven repository, but installs nothing of ours into it. */
  private static void linkAllBut(Path from, Path to, String name) throws IOException {
    if (Files.isDirectory(from)) {
      try (Stream<Path> entries = Files.list(from)) {
        for (Path entry : entries.filter(entry -> !entry.endsWith(name)).toList()) {
          Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
        }
      }
    }
  }

  private static CommandResult succeed(String script) throws Exception {
    return Shell.succeed(folder, variables, script);
  }

  @Test
  void buildsOnceAndOnlyWhatTheCommandNeeds() throws Exception {
    assertThat(firstRun.out()).isEqualTo("7\n7\n");
    assertThat(firstRun.err()).containsOnlyOnce("building the jars");
    assertThat(folder.resolve("my clone/spark-connector/target")).doesNotExist();
    assertThat(succeed(DRAW)).isEqualTo(new CommandResult(0, "7\n", ""));
  }

  @Test
  void buildIsReproducible() {
    String jar = "jobs/target/exactdraw-jobs.jar";
    assertThat(folder.resolve("my clone").resolve(jar))
        .hasSameBinaryContentAs(Shell.CHECKOUT.resolve(jar));
  }

  @Test
  void staleJarsAreNeverRun() throws Exception {
    CommandResult result =
        Shell.run(
            folder,
            variables,
            """
            cp -pR 'my clone' edited
            echo '<broken' >> edited/pom.xml
            edited/bin/exactdraw list
            """);
    assertThat(result.err()).contains("building the jars", "the build failed");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void exampleProjectRunsOutsideTheCheckout() throws Exception {
    String printed =
        succeed(
                """
                cp -pR 'my clone' installed
                (cd installed && mvn -B -q install -pl flink-connector -am -Dquick -Dmaven.test.skip) >&2
                cp -R installed/examples/flink-job 'my job'
                rm -r installed
                cd 'my job' && mvn -B -q compile exec:exec
                """)
            .out();
    Sampler nine = Sampler.seeded(42, "claims", "policy-9");
    Sampler four = Sampler.seeded(42, "claims", "policy-4");
    // Some Maven builds write a colour reset even in batch mode.
    assertThat(printed.replace("\u001B[0m", "").lines().map(Long::valueOf))
        .containsExactly(
            nine.draw(Distributions.poisson(3.7)),
            four.draw(Distributions.poisson(120)),
            nine.draw(Distributions.poisson(3.7)));
  }
}
