package dev.exactdraw.bits;

import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Fair bits, read with each byte's most significant bit first.
 *
 * <p>A source reads ahead, so nothing else should read from what is behind it. It is for one thread
 * at a time.
 */
public abstract class BitSource implements AutoCloseable {
  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  /** One block of AES: room to peek at the last bit without a bounds check of our own. */
  private static final int SLACK = 16;

  private byte[] buffer = new byte[64];
  private int position;
  private int limit;

  BitSource() {}

  /** The bits of {@code nextLong()}, the highest first. */
  public static BitSource of(RandomGenerator generator) {
    return new GeneratorBits(generator);
  }

  public static BitSource of(InputStream in) {
    return new StreamBits(in);
  }

  /** The bytes of a file or a device. Close the source when done. */
  public static BitSource of(Path file) throws IOException {
    return of(Files.newInputStream(file));
  }

  /** The bits of {@code nextLong()}, the highest first. */
  public static BitSource fromCommonsMath(
      org.apache.commons.math3.random.RandomGenerator generator) {
    return of(generator::nextLong);
  }

  /** How many bytes the next read should ask for, given that {@code needed} are needed. */
  abstract int batch(int needed);

  /** Reads up to {@code count} bytes, and returns how many, or −1 at the end. */
  abstract int read(byte[] into, int offset, int count);

  /** Closes the file or stream behind this source, if there is one. */
  @Override
  public void close() throws IOException {}

  /** How many bits can be looked at now. */
  @Internal
  public final int available() {
    return limit - position;
  }

  /** Makes {@code bits} available, if the source has them. */
  @Internal
  public final boolean request(int bits) {
    return available() >= bits || refill(bits);
  }

  /** Makes {@code bits} available, or throws. */
  @Internal
  public final void require(int bits) {
    if (!request(bits)) {
      throw new BitsExhaustedException();
    }
  }

  private boolean refill(int bits) {
    while (available() < bits) {
      // Whole blocks only, so that those of a keystream stay aligned.
      int passed = Math.min(position, limit) >>> 3 & -SLACK;
      int kept = (limit >>> 3) - passed;
      System.arraycopy(buffer, passed, buffer, 0, kept);
      position -= 8 * passed;
      limit = 8 * kept;
      int count = batch((bits - available() + 7) >>> 3);
      if (buffer.length < kept + count + SLACK) {
        buffer = Arrays.copyOf(buffer, kept + count + 2 * SLACK);
      }
      int read = read(buffer, kept, count);
      if (read < 0) {
        return false;
      }
      limit += 8 * read;
    }
    return true;
  }

  /** The next 64 bits. Those past {@link #available} are arbitrary. */
  @Internal
  public final long peek() {
    return peekShort() | (buffer[(position >>> 3) + 8] & 0xff) >>> (8 - (position & 7));
  }

  /** The 64 bits after those, if any of them is available. Only the first 57 are right. */
  @Internal
  public final long peekSecond() {
    return (long) LONGS.get(buffer, (position >>> 3) + Long.BYTES) << (position & 7);
  }

  /** As {@link #peek()}, in one load, but right only in its first 57 bits. */
  @Internal
  public final long peekShort() {
    return (long) LONGS.get(buffer, position >>> 3) << (position & 7);
  }

  /** The next {@code bits} as an integer. Those past {@link #available} are 0. */
  @Internal
  public final BigInteger peek(int bits) {
    int real = Math.max(0, Math.min(bits, available()));
    int length = ((position & 7) + real + 7) >>> 3;
    BigInteger window =
        new BigInteger(1, buffer, position >>> 3, length)
            .shiftRight(8 * length - (position & 7) - real);
    return window.subtract(window.shiftRight(real).shiftLeft(real)).shiftLeft(bits - real);
  }

  /** Moves past available bits. */
  @Internal
  public final void skip(int bits) {
    position += bits;
  }

  /** Forgets the buffer; the next read's first {@code skipped} bits are passed over. */
  final void restart(int skipped) {
    position = skipped;
    limit = 0;
  }

  /** After a restart, takes these words as the 128 bits that a read would have given. */
  final void preload(long first, long second) {
    LONGS.set(buffer, 0, first);
    LONGS.set(buffer, Long.BYTES, second);
    limit = 2 * Long.SIZE;
  }

  /** The first or second word of the 128 bits that hold the next available one. */
  @Internal
  public final long blockWord(int word) {
    return (long) LONGS.get(buffer, (position >>> 3 & -SLACK) + word * Long.BYTES);
  }
}
