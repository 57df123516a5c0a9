package dev.exactdraw.distribution;

import dev.exactdraw.internal.BoundedCache;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.PrecisionLimitException;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides when reuse has paid for a table, and keeps all tables within one bound. A table grows
 * outward from the median, and never costs much more than the draws that missed it already have.
 */
@Internal
public final class Tables {
  private static final int MOST_VALUES = 1 << 17;
  private static final int FIRST_BUILD = 64;
  private static final int LAST_BUILD = MOST_VALUES;
  private static final int ENTRY_BITS = 80;

  /** A tail of 2^-34 is left to the slower tiers. */
  private static final long TAIL = 1L << 28;

  private static final BoundedCache<WeakReference<Distribution>, CdfTable> CACHE =
      new BoundedCache<>(32 << 20, Tables::evict);

  private Tables() {}

  /** Notes a draw that no table served, and builds or widens the table at every doubling. */
  public static void countMiss(Distribution distribution) {
    int misses = distribution.drawsOffTable + 1;
    // The count stops, so that threads sharing a law too wide for a table do not keep writing.
    if (misses <= LAST_BUILD) {
      distribution.drawsOffTable = misses;
      if (misses >= FIRST_BUILD && (misses & (misses - 1)) == 0) {
        grow(distribution, misses);
      }
    }
  }

  /** Gives the distribution a table of up to {@code size} values, if a table can serve it. */
  public static void grow(Distribution distribution, int size) {
    CdfTable table;
    try {
      table = new Builder(distribution, size).build();
    } catch (PrecisionLimitException e) {
      // A draw that needs the same entry will report it.
      table = null;
    }
    if (table == null) {
      distribution.drawsOffTable = LAST_BUILD + 1;
    } else {
      CACHE.put(table.owner, table, table.bytes());
      distribution.table = table;
    }
  }

  private static void evict(CdfTable table) {
    Distribution owner = table.owner.get();
    if (owner != null) {
      owner.table = null;
      owner.drawsOffTable = 0;
    }
  }

  private static final class Builder {
    private final Distribution distribution;
    private final Oracle oracle;
    private final @Nullable CdfTable old;
    private final int size;
    private final long[] highs;
    private final long[] lows;
    private int errorBits;
    private long origin;

    Builder(Distribution distribution, int size) {
      this.distribution = distribution;
      this.oracle = new Oracle(distribution, true);
      this.old = distribution.table;
      this.size = size;
      this.highs = new long[2 * size + 2];
      this.lows = new long[2 * size + 2];
    }

    @Nullable CdfTable build() {
      BigInteger median =
          new QuantileSearch(oracle, bits -> Ball.of(1, bits).scaleByTwo(-1), 16).find();
      if (median.bitLength() > 61) {
        return null;
      }
      origin = median.longValue() - size - 1;
      int first = size;
      int last = size + 1;
      fill(first);
      fill(last);
      if (highs[last] - highs[first] < Cell.VALUE_LIMIT / MOST_VALUES / 2) {
        return null;
      }
      while (last - first < size && Math.max(highs[first], Cell.VALUE_LIMIT - highs[last]) > TAIL) {
        fill(highs[first] > Cell.VALUE_LIMIT - highs[last] ? --first : ++last);
      }
      return new CdfTable(
          old == null ? new WeakReference<>(distribution) : old.owner,
          origin + first,
          Arrays.copyOfRange(highs, first, last + 1),
          Arrays.copyOfRange(lows, first, last + 1),
          errorBits);
    }

    private void fill(int index) {
      long x = origin + index;
      if (old != null && x >= old.origin && x < old.origin + old.highs.length) {
        highs[index] = old.highs[(int) (x - old.origin)];
        lows[index] = old.lows[(int) (x - old.origin)];
        errorBits = Math.max(errorBits, old.errorBits);
        return;
      }
      Ball ball = oracle.enclose(BigInteger.valueOf(x), ENTRY_BITS);
      BigInteger units = ball.midpoint().floor(126);
      highs[index] = units.shiftRight(64).longValue();
      lows[index] = units.longValue();
      errorBits = (int) Math.max(errorBits, Math.max(0, ball.radiusMagnitude() + 126) + 1);
    }
  }
}
