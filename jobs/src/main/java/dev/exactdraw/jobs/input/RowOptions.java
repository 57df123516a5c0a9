package dev.exactdraw.jobs.input;

import dev.exactdraw.jobs.table.InputOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a table is read: all the options of {@link TableOptions} but the file. */
public final class RowOptions {
  @Option(
      names = "--key-column",
      paramLabel = "NAME",
      description =
          "The column of the key; repeat it for a key of several. Default: the column 'key', or"
              + " else the row's number.")
  List<String> keyColumns = new ArrayList<>();

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Write bad rows here, with their line and cause, and draw the rest.")
  @Nullable Path rejects;

  @Mixin InputOptions reader;
}
