package dev.exactdraw.real.special;

import dev.exactdraw.real.PairBall;
import dev.exactdraw.real.PairMath;
import dev.exactdraw.real.Real;

/** The incomplete gamma function P(a, x) in double-doubles, for one shape a. */
public final class PairGamma {
  private static final int MOST_TERMS = 2000;

  private final PairBall shape;
  private final PairBall logGammaAbove;

  public PairGamma(Real shape) {
    this.shape = shape.pair();
    this.logGammaAbove =
        isLarge() ? PairBall.UNKNOWN : PairBall.of(LogGamma.of(shape.enclose(128).add(1)));
  }

  private boolean isLarge() {
    return !(shape.hi() < UniformExpansion.LEAST_VARIANCE);
  }

  /**
   * x^a exp(−x) / Γ(a + 1) · Σ x^n / ((a + 1) … (a + n)). Once the terms halve, the rest is at most
   * the last one added.
   */
  public PairBall cdf(PairBall x) {
    if (isLarge()) {
      return UniformExpansion.gamma(shape, x.subtract(shape));
    }
    PairBall term =
        PairMath.exp(PairMath.log(x).multiply(shape).subtract(x).subtract(logGammaAbove));
    PairBall sum = term;
    for (int n = 1; n < MOST_TERMS && sum.radius() < 1; n++) {
      PairBall ratio = x.divide(shape.add(n));
      term = term.multiply(ratio);
      sum = sum.add(term);
      if (term.size() < 0x1p-86 && ratio.size() < 0.5) {
        return sum.plusMinus(term.size());
      }
    }
    return PairBall.UNKNOWN;
  }

  /** Wilson and Hilferty's approximate quantile, or that of the leading power: only a hint. */
  public double quantile(double u) {
    double a = shape.hi();
    double root = 1 - 1 / (9 * a) + PairNormal.quantile(u) / (3 * Math.sqrt(a));
    double nearZero = isLarge() ? 0 : Math.exp((Math.log(u) + logGammaAbove.hi()) / a);
    return Math.max(nearZero, a * root * root * root);
  }
}
