package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Ball;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** F over a run of values, in a {@link Cell}'s units, with a guide from u to a likely value. */
@Internal
public final class CdfTable {
  private static final int GUIDES_PER_VALUE_BITS = 5;
  private static final int LEAST_GUIDE_BITS = 10;
  private static final int MOST_GUIDE_BITS = 17;

  /** Entry i is F(origin + i). */
  final long origin;

  final long[] highs;
  final long[] lows;
  final int errorBits;

  /** This table's key in the cache, which does not keep its distribution alive. */
  final WeakReference<Distribution> owner;

  private final long slack;
  private final short[] massCodes;
  private final int[] guide;
  private final int guideShift;
  private final long start;
  private final long end;

  CdfTable(
      WeakReference<Distribution> owner, long origin, long[] highs, long[] lows, int errorBits) {
    this.owner = owner;
    this.origin = origin;
    this.highs = highs;
    this.lows = lows;
    this.errorBits = errorBits;
    slack = Cell.slack(errorBits);
    start = Math.max(0, highs[0]);
    end = Math.min(Cell.VALUE_LIMIT, highs[highs.length - 1]);
    massCodes = new short[highs.length];
    for (int i = 1; i < highs.length; i++) {
      massCodes[i] = (short) Cell.massCode(highs[i - 1], highs[i], errorBits);
    }
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(highs.length);
    int guideBits =
        Math.max(LEAST_GUIDE_BITS, Math.min(MOST_GUIDE_BITS, sizeBits + GUIDES_PER_VALUE_BITS));
    guideShift = 62 - guideBits;
    guide = new int[1 << guideBits];
    int index = 1;
    for (int g = 0; g < guide.length; g++) {
      while (index < highs.length - 1 && highs[index] <= (long) g << guideShift) {
        index++;
      }
      guide[g] = index;
    }
  }

  /** The entry of the likely x for u · 2^62, or 0 if that is not in the table. */
  public int find(long scaledU) {
    if (scaledU < start || scaledU >= end) {
      return 0;
    }
    int index = guide[(int) (scaledU >>> guideShift)];
    while (highs[index] <= scaledU) {
      index++;
    }
    return index;
  }

  public long value(int index) {
    return origin + index;
  }

  public long high(int index) {
    return highs[index];
  }

  /** Bounds the error of a high word. */
  public long slack() {
    return slack;
  }

  public int massCode(int index) {
    return massCodes[index];
  }

  /** Fills the cell with the likely x for u · 2^62, if that is in the table. */
  public boolean locate(long scaledU, Cell cell) {
    int index = find(scaledU);
    if (index == 0) {
      return false;
    }
    cell.x = origin + index;
    cell.belowHigh = highs[index - 1];
    cell.belowLow = lows[index - 1];
    cell.atHigh = highs[index];
    cell.atLow = lows[index];
    cell.errorBits = errorBits;
    cell.massCode = massCodes[index];
    return true;
  }

  /** φ(x, bits) from a high word alone, or −1 if the table does not decide it. */
  long phi(long x, int bits) {
    boolean held = x >= origin && x < origin + highs.length && bits <= 60;
    return held ? Cell.phi(highs[(int) (x - origin)], slack, bits) : -1;
  }

  @Nullable Ball enclose(long x) {
    if (x < origin || x >= origin + highs.length) {
      return null;
    }
    int index = (int) (x - origin);
    BigInteger units =
        new BigInteger(ByteBuffer.allocate(16).putLong(highs[index]).putLong(lows[index]).array());
    return Ball.of(units, 128).plusMinus(Ball.aroundZero(errorBits, 128)).scaleByTwo(-126);
  }

  long bytes() {
    return 256 + 18L * highs.length + 4L * guide.length;
  }
}
