package dev.exactdraw.jobs.output;

import dev.exactdraw.jobs.cli.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.core.fs.Path;

/** Files of rows, as a job wrote them, on any of Flink's file systems. */
record TextFiles(List<Path> paths) {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Counts the line ends outside quotes. */
  long rowCount() throws IOException {
    long rows = 0;
    byte[] buffer = new byte[BUFFER_BYTES];
    for (Path path : paths) {
      boolean quoted = false;
      try (InputStream in = open(path)) {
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

  /** The SHA-256 of the files' own SHA-256s, in the order of their names. Manifests store it. */
  String hash() throws IOException {
    MessageDigest all = Digests.sha256();
    for (Path path : paths.stream().sorted(Comparator.comparing(Path::getName)).toList()) {
      MessageDigest one = Digests.sha256();
      try (InputStream in = new DigestInputStream(open(path), one)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      all.update(one.digest());
    }
    return HexFormat.of().formatHex(all.digest());
  }

  boolean anyModifiedAfter(Instant time) throws IOException {
    for (Path path : paths) {
      if (path.getFileSystem().getFileStatus(path).getModificationTime() > time.toEpochMilli()) {
        return true;
      }
    }
    return false;
  }

  /** Hands over each row's cells, but for the first {@code skipped} rows of each file. */
  void forEachRow(RowFormat format, int skipped, Consumer<List<String>> cells) throws IOException {
    for (Path path : paths) {
      try (Reader rows = new InputStreamReader(open(path), StandardCharsets.UTF_8)) {
        format.parse(rows).skip(skipped).forEach(cells);
      }
    }
  }

  private static InputStream open(Path path) throws IOException {
    return path.getFileSystem().open(path);
  }
}
