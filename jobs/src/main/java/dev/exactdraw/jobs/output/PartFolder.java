package dev.exactdraw.jobs.output;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.functions.sink.filesystem.OutputFileConfig;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;

/**
 * A folder that Flink's exactly-once {@code FileSink} fills. The names of the part files carry the
 * run's id. A part is hidden until the checkpoint that covers it is complete.
 */
final class PartFolder {
  private static final String PART = "part-";

  private final Path path;
  private final String prefix;

  PartFolder(Path path, String runId) {
    this.path = path;
    this.prefix = PART + runId;
  }

  FileSink<Lines> sink(boolean asBlocks) {
    return FileSink.forBulkFormat(path, PartWriter.factory(path.getPath(), asBlocks))
        .withBucketAssigner(new BasePathBucketAssigner<>())
        .withOutputFileConfig(new OutputFileConfig(prefix, asBlocks ? ".blocks" : ".csv"))
        .build();
  }

  /** This run's committed parts. */
  List<Path> parts() throws IOException {
    return entries().stream().filter(entry -> entry.getName().startsWith(prefix)).toList();
  }

  /** What a reader of the folder would take for rows, now or later, and is not of this run. */
  List<Path> foreignEntries() throws IOException {
    return entries().stream()
        .filter(entry -> !entry.getName().startsWith(prefix) && !isUncommitted(entry))
        .filter(entry -> !entry.getName().startsWith(".") || entry.getName().startsWith("." + PART))
        .toList();
  }

  /** Deletes what this run wrote but never committed. No job may still need it. */
  void deleteUncommitted() throws IOException {
    for (Path entry : entries()) {
      if (isUncommitted(entry)) {
        path.getFileSystem().delete(entry, false);
      }
    }
  }

  /** Deletes all that this run wrote. */
  void deleteAll() throws IOException {
    deleteUncommitted();
    for (Path part : parts()) {
      path.getFileSystem().delete(part, false);
    }
  }

  /** The hidden name of a part that is written without Flink's sink. */
  Path draft(String ending) {
    return new Path(path, "." + prefix + ending);
  }

  void commit(Path draft) throws IOException {
    Path part = new Path(path, draft.getName().substring(1));
    if (!path.getFileSystem().rename(draft, part)) {
      throw new IOException("cannot put " + part.getPath() + " in place");
    }
  }

  private boolean isUncommitted(Path entry) {
    return entry.getName().startsWith("." + prefix);
  }

  private List<Path> entries() throws IOException {
    FileSystem files = path.getFileSystem();
    if (!files.exists(path)) {
      return List.of();
    }
    FileStatus[] entries = files.listStatus(path);
    if (entries == null) {
      throw new FileNotFoundException("cannot list " + path);
    }
    return Arrays.stream(entries).map(FileStatus::getPath).toList();
  }
}
