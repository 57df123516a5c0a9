package dev.exactdraw;

import dev.exactdraw.step.StateFormat;
import dev.exactdraw.step.StreamPosition;
import java.io.Serializable;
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

  private final byte[] bytes;

  SamplerState(byte[] bytes) {
    this.bytes = bytes;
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
    return position().z();
  }

  public long m() {
    return position().m();
  }

  public long draws() {
    return position().draws();
  }

  /** The fresh bits consumed so far. */
  public long bitsUsed() {
    return position().bitsUsed();
  }

  private StreamPosition position() {
    return StateFormat.read(bytes);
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
