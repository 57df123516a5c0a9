package dev.exactdraw.jobs.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.UUID;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.UnsupportedFileSystemSchemeException;

/** A folder of part files of CSV rows, with no header and in no order. */
final class FolderOutput implements Output {
  private final String name;
  private final Path path;
  private final FileSystem files;
  private final PartFolder folder;
  private boolean created;
  private volatile boolean delivered;

  /** Refuses a folder that holds anything but this run's parts. */
  FolderOutput(OutputOptions options, String runId) throws IOException {
    name = "--output " + options.name;
    path = options.localPath().map(LocalFiles::forFlink).orElseGet(() -> new Path(options.name));
    folder = new PartFolder(path, runId);
    try {
      files = path.getFileSystem();
    } catch (UnsupportedFileSystemSchemeException e) {
      throw new IllegalArgumentException(
          name + ": Flink has no file system here for '" + path.toUri().getScheme() + "'", e);
    }
    if (files.exists(path) && !files.getFileStatus(path).isDir()) {
      throw new IllegalArgumentException(
          name + " is a file, but only a name that ends in .csv or .tsv is written as one");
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
    long rows = 0;
    byte[] buffer = new byte[1 << 16];
    for (Path part : folder.parts()) {
      boolean quoted = false;
      try (InputStream in = files.open(part)) {
        for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
          for (int i = 0; i < n; i++) {
            quoted ^= buffer[i] == '"';
            rows += buffer[i] == '\n' && !quoted ? 1 : 0;
          }
        }
      }
    }
    return rows;
  }

  @Override
  public void deliver(List<String> header, long rowCount) throws IOException {
    folder.deleteUncommitted();
    delivered = true;
  }

  @Override
  public void readBack(TextHandler handler) throws IOException {
    for (Path part : folder.parts()) {
      try (Reader rows = new InputStreamReader(files.open(part), UTF_8)) {
        handler.accept(rows);
      }
    }
  }

  @Override
  public void cleanUp() throws IOException {
    if (delivered) {
      return;
    }
    folder.deleteUncommitted();
    for (Path part : folder.parts()) {
      files.delete(part, false);
    }
    if (created && files.exists(path) && files.listStatus(path).length == 0) {
      files.delete(path, false);
    }
  }
}
