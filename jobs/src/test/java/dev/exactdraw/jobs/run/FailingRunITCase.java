package dev.exactdraw.jobs.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.Expected;
import dev.exactdraw.jobs.JavaProcess;
import dev.exactdraw.jobs.PartFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that cannot finish says why, and leaves nothing half-written in place. */
class FailingRunITCase {
  /** Writes fail past 32 MiB in a file, as on a full disk. Flink unpacks a 22 MB jar. */
  private static final List<String> SMALL_DISK =
      List.of("sh", "-c", "ulimit -f 65536 && exec \"$@\"", "sh");

  /** Some 40 MB of rows. */
  private static final List<Object> LARGE =
      List.of("generate", "constant(1e60)", "--keys", 600, "--draws", 1000, "--seed", 1);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"parts", "table.csv"})
  void theDiskFillsWhileDrawing(String name) throws Exception {
    Path results = Files.createDirectory(folder.resolve("results"));
    Files.writeString(results.resolve("table.csv"), "as it was");

    CommandResult result = onSmallDisk("--output", results.resolve(name), "--parallelism", 1);

    assertThat(result.err()).contains("cannot write to", "File too large").hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
    assertThat(PartFiles.names(results)).containsExactly("table.csv");
    assertThat(results.resolve("table.csv")).hasContent("as it was");
    assertThat(PartFiles.names(folder.resolve("tmp"))).isEmpty();
  }

  @Test
  void theDiskFillsWhileWritingTheTableAndTheRunResumes() throws Exception {
    Path table = Files.createDirectory(folder.resolve("results")).resolve("table.csv");
    List<Object> options =
        List.of("--output", table, "--checkpoint-dir", folder.resolve("run"), "--parallelism", 4);

    CommandResult result = onSmallDisk(options);

    assertThat(result.err()).contains("cannot write --output " + table, "File too large");
    assertThat(result.status()).isEqualTo(1);
    assertThat(table.getParent()).isEmptyDirectory();

    CommandResult.of(LARGE, options).succeeded();
    Expected.generated(Seed.of(1), "constant(1e60)", 600, 1000)
        .assertIsTable(Files.readString(table));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--output", "--checkpoint-dir"})
  void aFolderThatCannotBeMade(String option) throws Exception {
    Path unwritable = Files.createFile(folder.resolve("file")).resolve("folder");

    CommandResult result = CommandResult.of(LARGE, option, unwritable);

    assertThat(result.err()).contains("cannot write to " + option + " " + unwritable);
    assertThat(result.err()).hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
    assertThat(PartFiles.names(folder)).containsExactly("file");
  }

  @Test
  void aRunThatIsStoppedCleansUp() throws Exception {
    Path parts = folder.resolve("parts");
    try (JavaProcess run = JavaProcess.exactdraw(folder, LARGE, "--output", parts, "--rate", 100)) {
      run.await("rows", () -> PartFiles.names(parts).stream().anyMatch(n -> n.contains("part-")));
      run.terminate();

      assertThat(run.result().status()).isNotZero();
    }
    assertThat(parts).doesNotExist();
    assertThat(PartFiles.names(folder.resolve("tmp"))).isEmpty();
  }

  @Test
  void aFullHeapEndsTheRunWithAdvice() throws Exception {
    String padding = "k".repeat(200);
    // Only a key that comes again keeps its state.
    Files.write(
        folder.resolve("in.csv"),
        IntStream.range(-1, 8000).mapToObj(row -> row < 0 ? "key" : row % 4000 + padding).toList());

    CommandResult result =
        new JavaProcess(
                folder,
                List.of(),
                List.of("-Xmx64m", JavaProcess.MAIN, "sample", "--input", "in.csv"),
                Collections.nCopies(100, "--key-column=key"),
                List.of("--distribution", "poisson(1)", "--output", "out.csv", "--parallelism", 1))
            .result();

    assertThat(result.err()).contains("out of memory", "--state-backend rocksdb");
    assertThat(result.status()).isEqualTo(1);
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }

  private CommandResult onSmallDisk(Object... options) throws Exception {
    return new JavaProcess(folder, SMALL_DISK, JavaProcess.MAIN, LARGE, List.of(options)).result();
  }
}
