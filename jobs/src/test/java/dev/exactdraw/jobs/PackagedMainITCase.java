package dev.exactdraw.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show. */
class PackagedMainITCase {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"draw poisson(3) --seed 1", "cdf poisson(3) 2", "list"})
  void theSmallCommandsNeedNoFlink(String command) throws Exception {
    List<String> args = List.of(command.split(" "));

    CommandResult result = java("-jar", JavaProcess.JAR, args).succeeded();

    assertThat(result.out()).isNotEmpty().isEqualTo(CommandResult.of(args).out());
  }

  @Test
  void showsItsVersion() throws Exception {
    assertThat(java(JavaProcess.MAIN, "--version").succeeded().out())
        .matches("exactdraw \\d+\\.\\d+\\S*\n");
  }

  @Test
  void theLocaleChangesNothingAndLogsNeedVerbose() throws Exception {
    Path input = Files.writeString(folder.resolve("in.csv"), "KEY,I\n東京,1.5\n大阪,2.5\n");
    List<Object> command =
        List.of("sample", "--input", input, "--distribution", "POISSON({i})", "--seed", 1);

    CommandResult result =
        java(
                List.of("-Duser.language=tr", "-Duser.country=TR", "-Dfile.encoding=US-ASCII"),
                JavaProcess.MAIN,
                command,
                "--verbose")
            .succeeded();

    assertThat(result.out()).contains("東京").isEqualTo(CommandResult.of(command).out());
    assertThat(result.err()).contains("INFO org.apache.flink");
  }

  @Test
  void aTableLargerThanTheHeapPassesThrough() throws Exception {
    int rows = 20_000;
    String note = "x".repeat(5000);
    try (Writer input = Files.newBufferedWriter(folder.resolve("in.csv"))) {
      input.write("n,note\n");
      for (int row = 0; row < rows; row++) {
        input.write(row + "," + note + "\n");
      }
    }

    java(
            List.of("-Xmx80m", JavaProcess.MAIN, "sample", "--input", "in.csv"),
            List.of("--distribution", "constant({n})", "--output", "out.csv", "--parallelism", 2))
        .succeeded();

    long[] next = {0};
    try (Stream<String> lines = Files.lines(folder.resolve("out.csv"))) {
      lines
          .skip(1)
          .forEach(line -> assertThat(line).isEqualTo(next[0] + "," + note + ",0," + next[0]++));
    }
    assertThat(next[0]).isEqualTo(rows);
  }

  private CommandResult java(Object... args) throws Exception {
    return new JavaProcess(folder, List.of(), args).result();
  }
}
