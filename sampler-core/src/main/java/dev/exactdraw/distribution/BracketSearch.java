package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.DoubleDouble;

/** Finds a {@link Bracket} from any guess: by secant steps, and by halving where those stall. */
@Internal
public final class BracketSearch {
  private static final int MOST_STEPS = 200;
  private static final long LIMIT = Cell.VALUE_LIMIT - 1;

  private BracketSearch() {}

  /** Answers the request, and returns whether it could. */
  public static boolean from(long guess, DoubleDoubleCdf tier, Bracket bracket) {
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    DoubleDouble below = DoubleDouble.UNKNOWN;
    DoubleDouble at = DoubleDouble.UNKNOWN;
    long x = guess;
    long previous = guess;
    double previousExcess = Double.NaN;
    boolean halved = true;
    for (int step = 0; step < MOST_STEPS && x > -LIMIT && x < LIMIT; step++) {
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
      int direction = excess > 0 ? -1 : 1;
      double run = (double) (x - previous);
      double distance =
          step == 0 ? 1 : Math.ceil(direction * excess * run / (previousExcess - excess));
      boolean closed = low != Long.MIN_VALUE && high != Long.MAX_VALUE;
      boolean stalled =
          !halved && distance > 1 && Math.abs(excess) > 0.5 * Math.abs(previousExcess);
      previous = x;
      previousExcess = excess;
      if (!closed) {
        // Where F is flat, the secant says nothing.
        boolean usable = distance >= 0 && distance < 0x1p61;
        x +=
            direction * (long) Math.max(1, usable ? distance : Math.min(0x1p61, 8 * Math.abs(run)));
      } else if (stalled || !(distance >= 0 && distance <= (double) (high - low))) {
        x = low + ((high - low) >>> 1);
        halved = true;
      } else {
        x = Math.max(low + 1, Math.min(high - 1, x + direction * (long) distance));
        halved = false;
      }
    }
    return false;
  }
}
