package dev.exactdraw.jobs.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.JavaProcess;
import dev.exactdraw.jobs.PartFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A run that the last release left half done ends here as it would have ended there. The system
 * property {@code released} names the folder in which that release is built. To 0.1.0, a.parquet
 * named a folder of CSV parts.
 */
class HalfDoneRunsCheck {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          60000  | parts     | hashmap | sample --distribution poisson({n}/7) --count 3
          30000  | table.csv | rocksdb | sample --distribution gamma(2,{n},0.01) --count 3
          0      | a.parquet | hashmap | generate mixture(1,poisson(3.7),2,zeta(2)) --keys 50 --draws 400
          2      | table.csv | hashmap | epidemic --population-column n --beta 1e-4 --gamma 2e-5 --infected 100 --days 50000
          200    | table.csv | hashmap | claims --frequency poisson(2) --severity uniform(1,{n}) --years 1000
          150000 | table.csv | hashmap | private-counts --count-column n --privacy-epsilon 0.1
          """)
  void resumes(int rows, String output, String backend, String words) throws Exception {
    Path seed = Files.writeString(folder.resolve("seed"), "sixteen or more secret bytes");
    assertResumes(
        List.of(List.of(words.split(" ")), input(rows), "--seed-file", seed),
        output,
        backend,
        rows == 0);
  }

  /**
   * Each table has rows that this release, left to itself, would treat in another way. A / ends a
   * line.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    key;share;n;fee;/   | a;0.37;1.250;$1;/b;0.5;2;$1;checked/";;;;/";;;;/
    key,n,fee/          | a,"1,200",$1/b,2,$1/
    ``                  | {"key":"a","n":1,"x":NaN}/{"key":"b","n":2}/
    """)
  void resumesWithTheSameRows(String header, String rows) throws Exception {
    Path input =
        Files.writeString(folder.resolve("in"), (header + rows.repeat(8000)).replace('/', '\n'));
    List<Object> job =
        List.of(
            "sample",
            "--input",
            input,
            "--distribution",
            "poisson({n})",
            "--count",
            9,
            "--seed",
            1);

    assertResumes(
        List.of(job, "--rejects", folder.resolve("bad.csv")), "table.csv", "hashmap", false);
  }

  private void assertResumes(List<Object> job, String output, String backend, boolean paced)
      throws Exception {
    Path checkpoints = folder.resolve("checkpoints");
    Path resumed = folder.resolve("resumed-" + output);
    Path undisturbed = folder.resolve("undisturbed-" + output);
    List<Object> resumable =
        List.of(job, "--state-backend", backend, "--checkpoint-dir", checkpoints);

    try (JavaProcess first =
        released(
            resumable,
            List.of("--output", resumed, "--parallelism=2"),
            paced ? List.of("--rate", 200) : List.of(),
            JavaProcess.QUICK_CHECKPOINTS,
            // Small buffers keep the source from running ahead of the checkpoints.
            "-Dtaskmanager.memory.segment-size=4kb")) {
      first.awaitLaterCheckpoint(checkpoints);
    }
    try (JavaProcess whole = released(job, "--output", undisturbed)) {
      CommandResult last = CommandResult.of(resumable, "--output", resumed, "--parallelism=3");
      assertThat(last.succeeded().err()).contains("Resuming from " + checkpoints);
      whole.result().succeeded();
    }

    assertThat(lines(resumed)).isNotEmpty().isEqualTo(lines(undisturbed));
  }

  private List<Object> input(int rows) throws IOException {
    String table =
        IntStream.range(0, rows)
            .mapToObj(row -> "k" + row + ",2000\n")
            .collect(Collectors.joining("", "key,n\n", ""));
    return rows == 0
        ? List.of()
        : List.of("--input", Files.writeString(folder.resolve("in.csv"), table));
  }

  private JavaProcess released(Object... args) throws IOException {
    Path built = Path.of(System.getProperty("released"), "jobs", "target");
    String classPath =
        built.resolve("exactdraw-jobs.jar") + File.pathSeparator + built.resolve("lib") + "/*";
    return new JavaProcess(
        folder, List.of(), "-cp", classPath, "dev.exactdraw.jobs.Main", List.of(args));
  }

  private static List<String> lines(Path output) throws IOException {
    return Files.isDirectory(output) ? PartFiles.rows(output) : Files.readAllLines(output);
  }
}
