package dev.exactdraw.jobs.input;

import dev.exactdraw.jobs.storage.Inputs;
import dev.exactdraw.jobs.table.InputOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
  private List<String> keyColumns = new ArrayList<>();

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Write bad rows here, with their line and cause, and draw the rest.")
  private @Nullable Path rejects;

  @Mixin private InputOptions reader;

  void readAsFirstRelease() {
    reader.readAsFirstRelease();
  }

  KeyedTable open(String input, Consumer<String> notes) {
    return KeyedTable.of(reader.open(Inputs.find(input), notes), keyColumns);
  }

  Optional<Path> rejects() {
    return Optional.ofNullable(rejects);
  }
}
