package dev.exactdraw.jobs.output;

import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.output.typed.Field;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * A folder of parts in a format of their own, in order. A column's type can only be chosen once all
 * its cells are known, so they are written after the job.
 */
final class ConvertedFolder extends SortedOutput {
  private static final long PART_BYTES = 128 << 20;

  private final OutputOptions options;
  private final CommandLine console;
  private final FolderOutput folder;
  private final PartFolder parts;
  private int begun;
  private long bytes;
  private @Nullable OpenPart open;

  private record OpenPart(Path draft, OutputStream out, FileFormat.TableFile table) {}

  ConvertedFolder(OutputOptions options, CommandLine console, SortedRows rows, String runId)
      throws IOException {
    super(rows);
    this.options = options;
    this.console = console;
    folder = new FolderOutput(options, runId);
    parts = new PartFolder(options.flinkPath(), runId);
  }

  @Override
  public void checkWritable() throws IOException {
    folder.checkWritable();
  }

  @Override
  public void deliver(Columns columns, long rowCount) throws IOException {
    // A killed attempt may have begun.
    parts.deleteAll();
    List<Field> fields = rows().fields(options.fileFormat(), columns);
    try (Progress progress = new Progress(console.getErr(), "Writing", rowCount)) {
      open = begin(columns, fields);
      rows()
          .inOrder(
              block -> {
                if (bytes > PART_BYTES) {
                  end();
                  open = begin(columns, fields);
                }
                Objects.requireNonNull(open).table().write(block);
                bytes += block.text().length;
                progress.advanceTo(block.position());
              });
      end();
    } finally {
      if (open != null) {
        open.out().close();
      }
    }
    folder.keep();
  }

  private OpenPart begin(Columns columns, List<Field> fields) throws IOException {
    FileFormat format = options.fileFormat();
    Path draft = parts.draft("-%06d%s".formatted(begun++, format.ending()));
    OutputStream out =
        new BufferedOutputStream(
            draft.getFileSystem().create(draft, FileSystem.WriteMode.NO_OVERWRITE), 1 << 16);
    bytes = 0;
    return new OpenPart(draft, out, format.start(out, columns.names(), fields, options.format()));
  }

  private void end() throws IOException {
    OpenPart part = Objects.requireNonNull(open);
    part.table().finish();
    open = null;
    part.out().close();
    parts.commit(part.draft());
  }

  @Override
  public void cleanUp() throws IOException {
    super.cleanUp();
    folder.cleanUp();
  }
}
