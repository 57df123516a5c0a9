package dev.exactdraw.bits;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Bits from an input stream. */
final class StreamBits extends BitSource {
  private static final int BATCH = 4096;

  private final InputStream in;

  StreamBits(InputStream in) {
    this.in = Objects.requireNonNull(in, "in");
  }

  @Override
  int batch(int needed) {
    return Math.max(needed, BATCH);
  }

  @Override
  int read(byte[] into, int offset, int count) {
    try {
      return in.read(into, offset, count);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read random bits: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
