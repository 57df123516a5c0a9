package dev.exactdraw.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.table.file.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.UnsupportedFileSystemSchemeException;

/** A folder of part files of CSV rows, in no order. Their header is in a hidden file. */
final class FolderOutput implements Output {
  private final String name;
  private final RowFormat format;
  private final Path path;
  private final FileSystem files;
  private final PartFolder folder;
  private boolean created;
  private volatile boolean delivered;

  /** Refuses a folder that holds anything but this run's parts. */
  FolderOutput(OutputOptions options, String runId) throws IOException {
    name = options.toString();
    format = options.format();
    path = options.flinkPath();
    folder = new PartFolder(path, runId);
    try {
      files = path.getFileSystem();
    } catch (UnsupportedFileSystemSchemeException e) {
      throw new IllegalArgumentException(
          name + ": Flink has no file system here for '" + path.toUri().getScheme() + "'", e);
    }
    if (files.exists(path) && !files.getFileStatus(path).isDir()) {
      throw new IllegalArgumentException(
          name
              + " is a file, but only a name that ends in .csv, .tsv, .jsonl or .parquet is written as one");
    }
    List<Path> foreign = folder.foreignEntries();
    if (!foreign.isEmpty()) {
      throw new IllegalArgumentException(
          name
              + " holds files that are not of this run, such as "
              + foreign.get(0).getName()
              + "; name a new or empty folder");
    }
  }

  @Override
  public void checkWritable() throws IOException {
    created = !files.exists(path);
    Path probe = new Path(path, ".exactdraw-" + UUID.randomUUID() + ".tmp");
    try {
      files.create(probe, FileSystem.WriteMode.NO_OVERWRITE).close();
      files.delete(probe, false);
    } catch (IOException e) {
      throw new IOException("cannot write to " + name + ": " + e.getMessage(), e);
    }
  }

  @Override
  public FileSink<Lines> sink() {
    return folder.sink(false);
  }

  @Override
  public long committedRows() throws IOException {
    return new TextFiles(folder.parts()).rowCount();
  }

  @Override
  public void deliver(Columns columns, long rowCount) throws IOException {
    folder.deleteUncommitted();
    try (OutputStream header =
        files.create(new Path(path, Input.HEADER_FILE), FileSystem.WriteMode.OVERWRITE)) {
      header.write((format.line(columns.names()) + '\n').getBytes(UTF_8));
    }
    delivered = true;
  }

  /** For a folder that another has filled. */
  void keep() throws IOException {
    files.delete(new Path(path, Input.HEADER_FILE), false);
    delivered = true;
  }

  @Override
  public void forEachRow(Consumer<List<String>> cells) throws IOException {
    new TextFiles(folder.parts()).forEachRow(format, 0, cells);
  }

  @Override
  public void cleanUp() throws IOException {
    if (delivered) {
      return;
    }
    folder.deleteAll();
    if (created && files.exists(path) && files.listStatus(path).length == 0) {
      files.delete(path, false);
    }
  }
}
