package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.DoubleDouble;
import java.util.function.DoubleUnaryOperator;

/** A law's CDF in double-doubles. Where it has no proof, it returns an unknown ball. */
@Internal
public interface DoubleDoubleCdf {
  /** The tier of a law that has none. */
  DoubleDoubleCdf NONE = of(x -> DoubleDouble.UNKNOWN, u -> Double.NaN);

  /** Encloses F(x), for any |x| below 2^62. */
  DoubleDouble cdf(long x);

  /** Roughly the least x with F(x) &gt; u. It is only a hint. */
  long guess(double u);

  /** Fills the cell with the likely x for {@code u}, and returns whether it could. */
  default boolean locate(double u, Cell cell) {
    long x = guess(u);
    for (int tries = 0; tries < 6 && x > -Cell.VALUE_LIMIT && x < Cell.VALUE_LIMIT; tries++) {
      DoubleDouble below = cdf(x - 1);
      DoubleDouble at = cdf(x);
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
  static DoubleDoubleCdf of(
      java.util.function.LongFunction<DoubleDouble> cdf, DoubleUnaryOperator quantile) {
    return new DoubleDoubleCdf() {
      @Override
      public DoubleDouble cdf(long x) {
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
