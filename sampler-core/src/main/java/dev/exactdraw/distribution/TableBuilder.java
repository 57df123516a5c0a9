package dev.exactdraw.distribution;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Grows a table outward from the median. Entries come from the double-double tier, and from balls
 * only where that has no close answer.
 */
final class TableBuilder {
  private static final double WIDEST_ENTRY = 0x1p-50;
  private static final int BALL_BITS = 80;
  private static final int LEAST_BLOCK = 4;
  private static final int MOST_BLOCK = 512;

  /** A tail of 2^-34 is left to the slower tiers. */
  private static final long TAIL = 1L << 28;

  private final Distribution distribution;
  private final DoubleDoubleCdf tier;
  private final Oracle oracle;
  private final @Nullable CdfTable old;

  /** F(origin + i) is entry i, and the entries from {@code first} to {@code last} are made. */
  private long origin;

  private long[] highs;
  private long[] lows;
  private int first;
  private int last;
  private int errorBits;

  TableBuilder(Distribution distribution) {
    this.distribution = distribution;
    this.tier = distribution.doubleDoubleCdf();
    this.oracle = new Oracle(distribution, false);
    this.old = distribution.table;
    highs = old == null ? new long[2] : old.highs;
    lows = old == null ? new long[2] : old.lows;
    origin = old == null ? 0 : old.origin;
    errorBits = old == null ? 0 : old.errorBits;
    last = highs.length - 1;
  }

  /**
   * Starts a new table at the median, and returns its mass. It is 1 if there is a table already.
   */
  double medianMass() {
    if (old != null) {
      return 1;
    }
    Bracket median = new Bracket();
    median.aim(0.5, 0, 0x1p-20);
    boolean located = tier.locate(median);
    BigInteger x =
        located
            ? BigInteger.valueOf(median.x())
            : new QuantileSearch(oracle, bits -> Ball.of(1, bits).scaleByTwo(-1), 16).find();
    if (x.bitLength() > 61) {
      return 0;
    }
    origin = x.longValue() - 1;
    return located
        ? median.mass()
        : oracle
            .enclose(x, 32)
            .subtract(oracle.enclose(x.subtract(BigInteger.ONE), 32))
            .doubleValue();
  }

  boolean canGrowTo(int size) {
    return old == null || hasRoomAndTails(size);
  }

  private boolean hasRoomAndTails(int size) {
    return last - first < size && Math.max(highs[first], Cell.VALUE_LIMIT - highs[last]) > TAIL;
  }

  CdfTable build(int size) {
    if (old == null) {
      fill(0, 2);
    }
    // Balls cost too much to make more of them than are needed.
    int mostBlock = tier == DoubleDoubleCdf.NONE ? 1 : MOST_BLOCK;
    while (hasRoomAndTails(size)) {
      int made = last - first;
      int count = Math.min(Math.min(size - made, mostBlock), Math.max(LEAST_BLOCK, made / 4));
      if (first < count || last + count >= highs.length) {
        makeRoom(made + LEAST_BLOCK);
      }
      if (highs[first] > Cell.VALUE_LIMIT - highs[last]) {
        first -= count;
        fill(first, count);
      } else {
        fill(last + 1, count);
        last += count;
      }
    }
    return new CdfTable(
        old == null ? new WeakReference<>(distribution) : old.owner,
        origin + first,
        Arrays.copyOfRange(highs, first, last + 1),
        Arrays.copyOfRange(lows, first, last + 1),
        errorBits);
  }

  /** Moves the entries to new arrays, with this many places on each side. */
  private void makeRoom(int room) {
    int count = last - first + 1;
    long[] newHighs = new long[count + 2 * room];
    long[] newLows = new long[count + 2 * room];
    System.arraycopy(highs, first, newHighs, room, count);
    System.arraycopy(lows, first, newLows, room, count);
    highs = newHighs;
    lows = newLows;
    origin += first - room;
    first = room;
    last = room + count - 1;
  }

  private void fill(int from, int count) {
    DoubleDouble[] entries = new DoubleDouble[count];
    tier.fill(origin + from, entries);
    for (int i = 0; i < count; i++) {
      DoubleDouble entry = entries[i];
      if (!(entry.radius() < WIDEST_ENTRY)) {
        entry = DoubleDouble.of(oracle.enclose(BigInteger.valueOf(origin + from + i), BALL_BITS));
      }
      highs[from + i] = Cell.high(entry);
      lows[from + i] = Cell.low(entry);
      errorBits = Math.max(errorBits, Cell.errorBits(entry.radius()));
    }
  }
}
