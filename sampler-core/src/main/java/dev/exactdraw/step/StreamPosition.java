package dev.exactdraw.step;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.SeededBits;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a stream carries from draw to draw, for an engine to keep per key. It is mutable, and
 * its bytes hold no version: whoever stores them keeps that.
 */
public final class StreamPosition {
  public static final int BYTES = 6 * Long.BYTES;

  private final long counterHigh;
  private final long counterLow;
  long bitsUsed;
  long z;
  long m = 1;
  long draws;

  // The last block of the keystream, which serves many draws. It is a cache, and is never stored.
  private long keptBlock = -1;
  private long keptFirst;
  private long keptSecond;

  StreamPosition(long counterHigh, long counterLow) {
    this.counterHigh = counterHigh;
    this.counterLow = counterLow;
  }

  /** The start of a stream on bits that have no seed. */
  public static StreamPosition unseeded() {
    return new StreamPosition(0, 0);
  }

  public static StreamPosition start(SeededBits bits, Key key) {
    ByteBuffer counter = bits.counter(key);
    return new StreamPosition(counter.getLong(), counter.getLong());
  }

  public StreamPosition copy() {
    StreamPosition copy = new StreamPosition(counterHigh, counterLow);
    copy.bitsUsed = bitsUsed;
    copy.z = z;
    copy.m = m;
    copy.draws = draws;
    return copy;
  }

  public void write(DataOutput out) throws IOException {
    out.writeLong(counterHigh);
    out.writeLong(counterLow);
    out.writeLong(bitsUsed);
    out.writeLong(z);
    out.writeLong(m);
    out.writeLong(draws);
  }

  public static StreamPosition read(DataInput in) throws IOException {
    StreamPosition position = new StreamPosition(in.readLong(), in.readLong());
    position.bitsUsed = in.readLong();
    position.z = in.readLong();
    position.m = in.readLong();
    position.draws = in.readLong();
    if ((position.bitsUsed | position.z | position.draws) < 0 || position.z >= position.m) {
      throw new IOException(
          "sampler state is corrupt: it must have 0 <= Z < M and no negative count");
    }
    return position;
  }

  public long z() {
    return z;
  }

  public long m() {
    return m;
  }

  public long draws() {
    return draws;
  }

  public long bitsUsed() {
    return bitsUsed;
  }

  /** Moves the bits to this position. */
  public void seek(SeededBits bits) {
    bits.seek(counterHigh, counterLow, bitsUsed);
    if (keptBlock == block()) {
      bits.reuseBlock(keptFirst, keptSecond);
    }
  }

  /** Keeps the block that the bits, which are at this position, will read next. */
  public void keepBlock(SeededBits bits) {
    if (keptBlock != block()) {
      bits.require(1);
      keptBlock = block();
      keptFirst = bits.blockWord(0);
      keptSecond = bits.blockWord(1);
    }
  }

  /** The index of the 128-bit block that holds the next fresh bit. */
  private long block() {
    return bitsUsed >>> 7;
  }

  boolean hasCounterOf(StreamPosition other) {
    return counterHigh == other.counterHigh && counterLow == other.counterLow;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StreamPosition that
        && hasCounterOf(that)
        && bitsUsed == that.bitsUsed
        && z == that.z
        && m == that.m
        && draws == that.draws;
  }

  @Override
  public int hashCode() {
    return Objects.hash(bitsUsed, draws);
  }
}
