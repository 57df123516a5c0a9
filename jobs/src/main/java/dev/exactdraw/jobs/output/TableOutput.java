package dev.exactdraw.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.cli.AtomicFile;
import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.output.columns.Columns;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** One table in order, in a file or on standard output. */
final class TableOutput extends SortedOutput {
  private final @Nullable Path file;
  private final OutputOptions options;
  private final CommandLine console;

  TableOutput(OutputOptions options, CommandLine console, SortedRows rows) {
    super(rows);
    this.file = options.localPath().orElse(null);
    this.options = options;
    this.console = console;
    checkWritable(); // Also before the rows are checked, which may take long.
  }

  @Override
  public void checkWritable() {
    if (file != null) {
      AtomicFile.check("--output", file);
    }
  }

  @Override
  public void deliver(Columns columns, long rowCount) throws IOException {
    if (file == null) {
      PrintWriter out = console.getOut();
      out.write(options.format().line(columns.names()) + '\n');
      // No bar here: it would run into the rows on a terminal.
      rows().inOrder(block -> out.write(new String(block.text(), UTF_8)));
      out.flush();
      return;
    }
    FileFormat format = options.fileFormat();
    try (AtomicFile draft = AtomicFile.create("--output", file);
        Progress progress = new Progress(console.getErr(), "Writing", rowCount)) {
      FileFormat.TableFile table =
          format.start(
              draft.stream(), columns.names(), rows().fields(format, columns), options.format());
      rows()
          .inOrder(
              block -> {
                table.write(block);
                progress.advanceTo(block.position());
              });
      table.finish();
      draft.commit();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write --output " + file, e);
    }
  }
}
