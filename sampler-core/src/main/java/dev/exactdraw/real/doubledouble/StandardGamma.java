package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.LogGamma;

/** The incomplete gamma function P(a, x) in double-doubles, for one shape a. */
public final class StandardGamma {
  private static final int MOST_TERMS = 2000;

  private final DoubleDouble shape;
  private final DoubleDouble logGammaAbove;

  public StandardGamma(Real shape) {
    this.shape = shape.doubleDouble();
    this.logGammaAbove =
        isLarge() ? DoubleDouble.UNKNOWN : DoubleDouble.of(LogGamma.of(shape.enclose(128).add(1)));
  }

  private boolean isLarge() {
    return !(shape.hi() < UniformExpansion.LEAST_VARIANCE);
  }

  /**
   * x^a exp(−x) / Γ(a + 1) · Σ x^n / ((a + 1) … (a + n)). Once the terms halve, the rest is at most
   * the last one added.
   */
  public DoubleDouble cdf(DoubleDouble x) {
    if (isLarge()) {
      return UniformExpansion.gamma(shape, x.subtract(shape));
    }
    DoubleDouble term =
        DoubleDoubleMath.exp(
            DoubleDoubleMath.log(x).multiply(shape).subtract(x).subtract(logGammaAbove));
    DoubleDouble sum = term;
    for (int n = 1; n < MOST_TERMS && sum.radius() < 1; n++) {
      DoubleDouble ratio = x.divide(shape.add(n));
      term = term.multiply(ratio);
      sum = sum.add(term);
      if (term.size() < 0x1p-86 && ratio.size() < 0.5) {
        return sum.plusMinus(term.size());
      }
    }
    return DoubleDouble.UNKNOWN;
  }

  /** Wilson and Hilferty's approximate quantile, or that of the leading power: only a hint. */
  public double quantile(double u) {
    double a = shape.hi();
    double root = 1 - 1 / (9 * a) + StandardNormal.quantile(u) / (3 * Math.sqrt(a));
    double nearZero = isLarge() ? 0 : Math.exp((Math.log(u) + logGammaAbove.hi()) / a);
    return Math.max(nearZero, a * root * root * root);
  }
}
