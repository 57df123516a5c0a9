package dev.exactdraw.jobs.output;

import dev.exactdraw.jobs.storage.Inputs;
import dev.exactdraw.jobs.table.InputOptions;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.TableReader;
import dev.exactdraw.jobs.table.file.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The output of a run that is complete, as it is now. */
public final class Delivered {
  private final OutputOptions options;
  private final String runId;

  /** The output that the run of this id was asked for. */
  public Delivered(OutputOptions options, String runId) {
    this.options = options;
    this.runId = runId;
  }

  /** A hash of the output, unless no file holds it. */
  public Optional<String> hash() throws IOException {
    return absence().isPresent() ? Optional.empty() : Optional.of(files().hash());
  }

  /** Says how the output differs from that of a {@link #hash}; nothing if it does not. */
  public Optional<String> differenceFrom(String hash) throws IOException {
    Optional<String> absence = absence();
    if (absence.isPresent() || files().hash().equals(hash)) {
      return absence;
    }
    return described(
        options.isFolder()
            ? "has lost a part, or one has changed"
            : options.fileFormat().isPlain() && files().rowCount() == 0
                ? "is empty"
                : "has changed");
  }

  /** The same without a hash: the output must have its rows, and be untouched since a time. */
  public Optional<String> differenceFrom(long rowCount, Instant time) throws IOException {
    Optional<String> absence = absence();
    if (absence.isPresent()) {
      return absence;
    }
    long rows = files().rowCount() - headerRows();
    if (rows != rowCount) {
      return described(rows < 0 ? "is empty" : "holds " + rows + " rows instead of " + rowCount);
    }
    return files().anyModifiedAfter(time) ? described("was modified since") : Optional.empty();
  }

  /** Hands over the cells of each row, in any order. */
  public void forEachRow(Consumer<List<String>> cells) throws IOException {
    if (options.fileFormat().isPlain()) {
      files().forEachRow(options.format(), headerRows(), cells);
      return;
    }
    for (org.apache.flink.core.fs.Path file : files().paths()) {
      Input input = Input.of(Inputs.file(file.getName(), file));
      try (TableReader reader = new InputOptions().open(input, note -> {}).read()) {
        for (Row row = reader.next(); row != null; row = reader.next()) {
          cells.accept(row.cells());
        }
      }
    }
  }

  private Optional<String> absence() throws IOException {
    if (options.isStandardOutput()) {
      return Optional.of("its table went to standard output, and is not kept");
    }
    if (!options.flinkPath().getFileSystem().exists(options.flinkPath())) {
      return described("is gone");
    }
    // Reading a named pipe would wait for ever.
    return options.isFolder() || options.localPath().filter(Files::isRegularFile).isPresent()
        ? Optional.empty()
        : described("is not a file that keeps its table");
  }

  private Optional<String> described(String state) {
    return Optional.of(options + " " + state);
  }

  private int headerRows() {
    return options.isFolder() ? 0 : 1;
  }

  private TextFiles files() throws IOException {
    return new TextFiles(
        options.isFolder()
            ? new PartFolder(options.flinkPath(), runId).parts()
            : List.of(options.flinkPath()));
  }
}
