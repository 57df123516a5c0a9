package dev.exactdraw.step;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** The bytes of a saved stream: the version, the position, and where ε stops Δ from growing. */
public final class StateFormat {
  private static final int VERSION = 1;
  private static final int BYTES = 1 + StreamPosition.BYTES + Long.BYTES;

  private StateFormat() {}

  public static byte[] write(StreamPosition position, long stepLimit) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(BYTES);
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeByte(VERSION);
      position.write(out);
      out.writeLong(stepLimit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static StreamPosition read(byte[] bytes) {
    if (bytes.length > 0 && bytes[0] != VERSION) {
      throw new IllegalArgumentException(
          "sampler state has format version "
              + (bytes[0] & 0xff)
              + ", but this release reads version "
              + VERSION);
    }
    if (bytes.length != BYTES) {
      throw new IllegalArgumentException(
          "sampler state must have " + BYTES + " bytes, but has " + bytes.length);
    }
    try {
      return StreamPosition.read(
          new DataInputStream(new ByteArrayInputStream(bytes, 1, BYTES - 1)));
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The saved position, provided that it belongs to the stream that {@code start} opens. */
  public static StreamPosition resume(byte[] bytes, StreamPosition start, long stepLimit) {
    StreamPosition position = read(bytes);
    if (!position.hasCounterOf(start)) {
      throw new IllegalArgumentException(
          "this sampler state was saved under another seed, stream name or key");
    }
    if (ByteBuffer.wrap(bytes).getLong(BYTES - Long.BYTES) != stepLimit) {
      throw new IllegalArgumentException("this sampler state was saved under another epsilon");
    }
    return position;
  }
}
