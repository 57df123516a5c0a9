package dev.exactdraw.jobs.input;

import dev.exactdraw.jobs.table.InputOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a job that reads a table. */
public final class TableOptions {
  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      description = "CSV or JSON Lines, gzipped or not; - for standard input.")
  private String input;

  @Option(
      names = "--key-column",
      paramLabel = "NAME",
      description =
          "The column of the key; repeat it for a key of several. Default: the column 'key', or"
              + " else the row's number.")
  private List<String> keyColumns = new ArrayList<>();

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Write bad rows here, with their line and cause, and draw the rest.")
  private @Nullable Path rejects;

  @Mixin private InputOptions reader;

  /** Reads the table once, with a note for each guess, and finds the columns of its key. */
  public KeyedTable open(Consumer<String> notes) {
    return KeyedTable.of(reader.open(input, notes), keyColumns);
  }

  /** The input, unless it is standard input. */
  public Optional<Path> file() {
    return input.equals("-") ? Optional.empty() : Optional.of(Path.of(input));
  }

  /** The file for bad rows. */
  public Optional<Path> rejects() {
    return Optional.ofNullable(rejects);
  }
}
