package dev.exactdraw.distribution;

import static dev.exactdraw.grid.DoubleGrid.DOUBLES;
import static dev.exactdraw.grid.DoubleGrid.INFINITY;

import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.DoubleDouble;

/**
 * A {@link BracketSearch} on the doubles. Its secants run through values, since F is not smooth in
 * their ordinals.
 */
@Internal
public final class DoubleSearch {
  private static final int MOST_STEPS = 200;

  /** After this many steps, halving goes by ordinals, which always ends within 64. */
  private static final int STEPS_BY_VALUE = 40;

  private DoubleSearch() {}

  /** Answers the request, and returns whether it could. */
  public static boolean from(long guess, DoubleDoubleCdf tier, Bracket bracket) {
    long low = -INFINITY - 1;
    long high = INFINITY;
    DoubleDouble below = DoubleDouble.ZERO;
    DoubleDouble at = DoubleDouble.ONE;
    long x = guess;
    long previous = guess;
    double previousExcess = Double.NaN;
    boolean halved = true;
    for (int step = 0; step < MOST_STEPS && Math.abs(x) <= INFINITY; step++) {
      DoubleDouble cdf = tier.cdf(x, bracket.accuracy());
      double excess = bracket.excess(cdf);
      if (!(cdf.radius() < 0x1p-20)) {
        return false;
      }
      if (excess > 0) {
        high = x;
        at = cdf;
      } else {
        low = x;
        below = cdf;
      }
      if (low + 1 == high) {
        return bracket.set(high, below, at);
      }
      long next = x;
      if (step > 0) {
        double run = DOUBLES.between(previous, x).hi();
        next = DOUBLES.past(x, excess * run / (previousExcess - excess));
        boolean stalled =
            !halved && Math.abs(next - x) > 1 && Math.abs(excess) > 0.5 * Math.abs(previousExcess);
        halved = stalled || next < low || next > high || isWild(x, next);
        next = halved ? middle(low, high, tier, bracket.u(), step) : next;
      }
      previous = x;
      previousExcess = excess;
      x = Math.max(low + 1, Math.min(high - 1, next));
    }
    return false;
  }

  /** Where F is nearly flat, a secant leads to values too large for the tier. */
  private static boolean isWild(long from, long to) {
    return Math.abs(DoubleGrid.toDouble(to)) > 0x1p40 * (1 + Math.abs(DoubleGrid.toDouble(from)));
  }

  private static long middle(long low, long high, DoubleDoubleCdf tier, double u, int step) {
    long[] stops = tier.stops(u).filter(stop -> stop > low && stop <= high).sorted().toArray();
    if (stops.length > 0) {
      return stops[(stops.length - 1) / 2];
    }
    if (low < -INFINITY || high == INFINITY) {
      double known = DoubleGrid.toDouble(high == INFINITY ? low : high);
      double stride = Math.scalb(Math.max(Math.abs(known), 0x1p-20), step - 2);
      return DOUBLES.near(high == INFINITY ? known + stride : known - stride);
    }
    return step < STEPS_BY_VALUE
        ? DOUBLES.near(0.5 * DoubleGrid.toDouble(low) + 0.5 * DoubleGrid.toDouble(high))
        : low + ((high - low) >>> 1);
  }
}
