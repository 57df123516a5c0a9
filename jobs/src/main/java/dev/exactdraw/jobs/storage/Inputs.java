package dev.exactdraw.jobs.storage;

import dev.exactdraw.jobs.cli.LocalFiles;
import dev.exactdraw.jobs.table.file.Bytes;
import dev.exactdraw.jobs.table.file.Input;
import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.UnsupportedFileSystemSchemeException;

/**
 * Finds the files of an input: a file, a pipe, a folder, or a URI of any of Flink's file systems.
 */
public final class Inputs {
  private static final int MOST_DEPTH = 16;

  private Inputs() {}

  public static Input find(String typed) {
    Optional<java.nio.file.Path> local =
        typed.equals("-") ? Optional.empty() : LocalFiles.parse(typed);
    if (typed.equals("-") || local.filter(path -> !Files.isDirectory(path)).isPresent()) {
      return Input.of(
          InputFile.of(typed.startsWith("file:/") ? local.orElseThrow().toString() : typed));
    }
    // A URI may hold a password.
    String name = typed.replaceFirst("^([^/]+://)[^/@]*:[^/@]*@", "$1");
    Path path = local.map(LocalFiles::forFlink).orElseGet(() -> new Path(typed));
    try {
      return path.getFileSystem().getFileStatus(path).isDir()
          ? folder(name, path)
          : Input.of(file(name, path));
    } catch (UnsupportedFileSystemSchemeException e) {
      throw new IllegalArgumentException(
          "%s: Flink has no file system here for '%s'. Copy the file, or use flink run with that file system's plugin"
              .formatted(name, path.toUri().getScheme()),
          e);
    } catch (IOException e) {
      throw file(name, path).failure(e);
    }
  }

  private static Input folder(String name, Path path) throws IOException {
    String prefix = name.endsWith("/") ? name : name + "/";
    List<InputFile> files = new ArrayList<>();
    addFiles(prefix, path, 0, files);
    Path header = new Path(path, Input.HEADER_FILE);
    boolean hasHeader = path.getFileSystem().exists(header);
    if (files.isEmpty() && !hasHeader) {
      throw new InputException(Fault.EMPTY_FOLDER, name);
    }
    return new Input(name, files, hasHeader ? file(prefix + Input.HEADER_FILE, header) : null);
  }

  /**
   * As Flink and Spark do, it passes over hidden names, marks such as _SUCCESS, and empty files.
   */
  private static void addFiles(String prefix, Path folder, int depth, List<InputFile> files)
      throws IOException {
    if (depth > MOST_DEPTH) {
      throw new InputException(
          Fault.PAST_A_LIMIT, prefix, 0, "folders are nested more than " + MOST_DEPTH + " deep");
    }
    FileStatus[] entries = folder.getFileSystem().listStatus(folder);
    if (entries == null) {
      throw new InputException(Fault.NO_PERMISSION, prefix);
    }
    Arrays.sort(entries, Comparator.comparing(entry -> entry.getPath().getName()));
    for (FileStatus entry : entries) {
      String name = entry.getPath().getName();
      if (name.startsWith(".") || name.startsWith("_")) {
        continue;
      }
      if (entry.isDir()) {
        addFiles(prefix + name + "/", entry.getPath(), depth + 1, files);
      } else if (entry.getLen() > 0) {
        files.add(file(prefix + name, entry.getPath()));
      }
    }
  }

  public static InputFile file(String name, Path path) {
    return new InputFile(
        name,
        "file".equals(path.toUri().getScheme())
            ? new Bytes.Local(path.getPath())
            : new OnFlink(path));
  }

  private record OnFlink(Path path) implements Bytes {
    @Override
    public InputStream openAt(long position) throws IOException {
      FSDataInputStream in = path.getFileSystem().open(path);
      try {
        in.seek(position);
        return in;
      } catch (IOException e) {
        in.close();
        throw e;
      }
    }

    @Override
    public long length() throws IOException {
      return path.getFileSystem().getFileStatus(path).getLen();
    }

    @Override
    public String stamp() throws IOException {
      return path.getPath() + " " + path.getFileSystem().getFileStatus(path).getModificationTime();
    }
  }
}
