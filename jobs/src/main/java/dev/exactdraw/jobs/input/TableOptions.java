package dev.exactdraw.jobs.input;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.jobs.cli.LocalFiles;
import dev.exactdraw.jobs.table.InputOptions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of a job that reads a table. */
public final class TableOptions {
  /** The help of {@code --input}. */
  public static final String INPUT =
      "CSV, JSON Lines, Parquet or .xlsx: a file, a folder or a URI; - for standard input.";

  @Parameters(arity = "0..1", paramLabel = "INPUT", description = "The same as --input.")
  private @Nullable String argument;

  @Option(names = "--input", paramLabel = "FILE", description = INPUT)
  private @Nullable String option;

  @Mixin private RowOptions rows;

  /** For a command whose table comes after another argument, and may be left out. */
  public static TableOptions of(
      @Nullable String argument, @Nullable String option, RowOptions rows) {
    TableOptions options = new TableOptions();
    options.argument = argument;
    options.option = option;
    options.rows = rows;
    return options;
  }

  private String input() {
    if (argument != null && option != null) {
      throw new IllegalArgumentException(
          "the input is given twice, as '%s' and by --input; for several files, name their folder"
              .formatted(Excerpt.of(argument)));
    }
    String input = argument != null ? argument : option;
    if (input == null || input.isEmpty()) {
      throw new IllegalArgumentException(
          "the input is missing: name a table, plainly or with --input");
    }
    return input;
  }

  /** See {@link InputOptions#readAsFirstRelease}. */
  public void readAsFirstRelease() {
    rows.readAsFirstRelease();
  }

  /** Reads the table once, with a note for each guess, and finds the columns of its key. */
  public KeyedTable open(Consumer<String> notes) {
    return rows.open(input(), notes);
  }

  /** The input, unless it is standard input or on another file system. */
  public Optional<Path> file() {
    return input().equals("-") ? Optional.empty() : LocalFiles.parse(input());
  }

  /** The file for bad rows. */
  public Optional<Path> rejects() {
    return rows.rejects();
  }
}
