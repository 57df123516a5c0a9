package dev.exactdraw.jobs.output;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** {@link Lines} as they wait on disk to be sorted. The manifest's format covers this form. */
@SuppressWarnings("ArrayRecordComponent") // Blocks are large, and none is compared.
record Block(long position, int count, byte[] text) {
  private static final int HEADER_BYTES = Long.BYTES + 2 * Integer.BYTES;

  void writeTo(OutputStream out) throws IOException {
    out.write(
        ByteBuffer.allocate(HEADER_BYTES)
            .putLong(position)
            .putInt(count)
            .putInt(text.length)
            .array());
    out.write(text);
  }

  static void readAll(Path file, Handler handler) throws IOException {
    try (Reader reader = new Reader(file)) {
      for (Block block = reader.next(); block != null; block = reader.next()) {
        handler.accept(block);
      }
    }
  }

  /** Takes blocks one at a time. */
  interface Handler {
    void accept(Block block) throws IOException;
  }

  /** Reads the blocks of a file. */
  static final class Reader implements Closeable {
    private final Path file;
    private final InputStream in;
    private final ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);

    Reader(Path file) throws IOException {
      this.file = file;
      this.in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    }

    @Nullable Block next() throws IOException {
      int read = in.readNBytes(header.clear().array(), 0, HEADER_BYTES);
      if (read == 0) {
        return null;
      }
      long position = header.getLong();
      int count = header.getInt();
      int length = header.getInt();
      byte[] text = in.readNBytes(Math.max(0, length));
      if (read < HEADER_BYTES || text.length != length) {
        throw new EOFException(file + " is damaged or cut short");
      }
      return new Block(position, count, text);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
