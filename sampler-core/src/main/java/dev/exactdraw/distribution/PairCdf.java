package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.PairBall;
import java.util.function.DoubleUnaryOperator;

/** A law's CDF in double-doubles. Where it has no proof, it returns an unknown ball. */
@Internal
public interface PairCdf {
  /** The tier of a law that has none. */
  PairCdf NONE = of(x -> PairBall.UNKNOWN, u -> Double.NaN);

  /** Encloses F(x), for any |x| below 2^62. */
  PairBall cdf(long x);

  /** Roughly the least x with F(x) &gt; u. It is only a hint. */
  long guess(double u);

  /** Fills the cell with the likely x for {@code u}, and returns whether it could. */
  default boolean locate(double u, Cell cell) {
    long x = guess(u);
    for (int tries = 0; tries < 6 && x > -Cell.VALUE_LIMIT && x < Cell.VALUE_LIMIT; tries++) {
      PairBall below = cdf(x - 1);
      PairBall at = cdf(x);
      double mass = (at.hi() - below.hi()) + (at.lo() - below.lo());
      double newtonStep = Math.floor((u - below.hi() - below.lo()) / mass);
      if (newtonStep == 0) {
        return cell.set(x, below, at);
      }
      if (!(Math.abs(newtonStep) < 0x1p60)) {
        return false;
      }
      x += (long) newtonStep;
    }
    return false;
  }

  /** A tier from a CDF and an approximate quantile, whose floor is the guess. */
  static PairCdf of(java.util.function.LongFunction<PairBall> cdf, DoubleUnaryOperator quantile) {
    return new PairCdf() {
      @Override
      public PairBall cdf(long x) {
        return cdf.apply(x);
      }

      @Override
      public long guess(double u) {
        double x = quantile.applyAsDouble(u);
        return Double.isNaN(x) ? Long.MAX_VALUE : (long) Math.floor(x);
      }
    };
  }
}
