package dev.exactdraw.distribution;

import dev.exactdraw.internal.BoundedCache;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.PrecisionLimitException;
import java.lang.ref.WeakReference;

/**
 * Decides when reuse has paid for a table, and keeps all tables within one bound. A table never
 * costs much more than the draws that missed it already have.
 */
@Internal
public final class Tables {
  private static final int MOST_VALUES = 1 << 17;
  private static final int FIRST_BUILD = 64;
  private static final int LAST_BUILD = 2 * MOST_VALUES;

  /** The share of draws that a table should serve before reuse builds it. */
  private static final double LEAST_SHARE = 0.125;

  private static final BoundedCache<WeakReference<Distribution>, CdfTable> CACHE =
      new BoundedCache<>(24 << 20, Tables::evict);

  private Tables() {}

  /** Notes a draw that no table served, and builds or widens the table at every doubling. */
  public static void countMiss(Distribution distribution) {
    int misses = distribution.drawsOffTable + 1;
    // The count stops, so that threads sharing a law too wide for a table do not keep writing.
    if (misses <= LAST_BUILD) {
      distribution.drawsOffTable = misses;
      if (misses >= FIRST_BUILD && (misses & (misses - 1)) == 0) {
        double paidFor = misses * distribution.doubleDoubleCdf().entriesPerDraw();
        grow(distribution, (int) Math.min(MOST_VALUES, paidFor), LEAST_SHARE);
      }
    }
  }

  /** Gives the distribution a table of up to {@code size} values, if a table can serve it. */
  public static void grow(Distribution distribution, int size) {
    grow(distribution, size, 0);
  }

  private static void grow(Distribution distribution, int size, double leastShare) {
    if (!distribution.hasStep()) {
      distribution.drawsOffTable = LAST_BUILD + 1;
      return;
    }
    try {
      TableBuilder builder = new TableBuilder(distribution);
      double mass = builder.medianMass();
      if (mass * MOST_VALUES < 0.5) {
        distribution.drawsOffTable = LAST_BUILD + 1;
      } else if (mass * size > leastShare && builder.canGrowTo(size)) {
        CdfTable table = builder.build(size);
        CACHE.put(table.owner, table, table.bytes());
        distribution.table = table;
      }
    } catch (PrecisionLimitException e) {
      // A draw that needs the same entry will report it.
      distribution.drawsOffTable = LAST_BUILD + 1;
    }
  }

  private static void evict(CdfTable table) {
    Distribution owner = table.owner.get();
    if (owner != null) {
      owner.table = null;
      owner.drawsOffTable = 0;
    }
  }
}
