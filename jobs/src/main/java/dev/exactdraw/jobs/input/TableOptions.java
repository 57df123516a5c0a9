package dev.exactdraw.jobs.input;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a job that reads a table. */
public final class TableOptions {
  /** The help of {@code --input}. */
  public static final String INPUT = "CSV or JSON Lines, gzipped or not; - for standard input.";

  @Option(names = "--input", required = true, paramLabel = "FILE", description = INPUT)
  private String input;

  @Mixin private RowOptions rows;

  /** For a command that can do without a table, and so has an {@code --input} of its own. */
  public static TableOptions of(String input, RowOptions rows) {
    TableOptions options = new TableOptions();
    options.input = input;
    options.rows = rows;
    return options;
  }

  /** Reads the table once, with a note for each guess, and finds the columns of its key. */
  public KeyedTable open(Consumer<String> notes) {
    return KeyedTable.of(rows.reader.open(input, notes), rows.keyColumns);
  }

  /** The input, unless it is standard input. */
  public Optional<Path> file() {
    return input.equals("-") ? Optional.empty() : Optional.of(Path.of(input));
  }

  /** The file for bad rows. */
  public Optional<Path> rejects() {
    return Optional.ofNullable(rows.rejects);
  }
}
