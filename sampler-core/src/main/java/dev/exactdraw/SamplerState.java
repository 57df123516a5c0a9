package dev.exactdraw;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of a {@link Sampler}, from which its stream goes on unchanged.
 *
 * <p>Do not let it steer the choice of the next distribution: that would bias the draws. It gives
 * away the next values, so under a secret seed it is secret too.
 */
public final class SamplerState implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int VERSION = 1;
  private static final int BYTES = 1 + StreamPosition.BYTES + Long.BYTES;

  /** The binary form: the version, the position, and where ε stops Δ from growing. */
  private final byte[] bytes;

  private SamplerState(byte[] bytes) {
    this.bytes = bytes;
  }

  static SamplerState of(StreamPosition position, long stepLimit) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(BYTES);
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeByte(VERSION);
      position.write(out);
      out.writeLong(stepLimit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SamplerState(bytes.toByteArray());
  }

  /** Reads what {@link #toBytes} wrote, in this release or an earlier one. */
  public static SamplerState fromBytes(byte[] bytes) {
    SamplerState state = new SamplerState(bytes.clone());
    state.position();
    return state;
  }

  /** The versioned binary form, of 57 bytes. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** The recycled randomness, uniform on 0 … M − 1. */
  public long z() {
    return position().z;
  }

  public long m() {
    return position().m;
  }

  public long draws() {
    return position().draws;
  }

  /** The fresh bits consumed so far. */
  public long bitsUsed() {
    return position().bitsUsed;
  }

  /** The saved position, provided that it belongs to the stream that {@code start} opens. */
  StreamPosition resume(StreamPosition start, long stepLimit) {
    StreamPosition position = position();
    if (!position.hasCounterOf(start)) {
      throw new IllegalArgumentException(
          "this sampler state was saved under another seed, stream name or key");
    }
    if (ByteBuffer.wrap(bytes).getLong(BYTES - Long.BYTES) != stepLimit) {
      throw new IllegalArgumentException("this sampler state was saved under another epsilon");
    }
    return position;
  }

  private StreamPosition position() {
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SamplerState state && Arrays.equals(bytes, state.bytes);
  }

  @Override
  public int hashCode() {
    return position().hashCode();
  }

  @Override
  public String toString() {
    return "SamplerState(" + draws() + " draws)";
  }
}
