package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.doubledouble.EulerMaclaurin;
import dev.exactdraw.real.doubledouble.ExponentialIntegral;
import dev.exactdraw.real.doubledouble.TermRatio;
import dev.exactdraw.real.doubledouble.TermSum;

/** The logarithmic law's tier: the sum of p^i / i from 1 on, or its tail by Euler–Maclaurin. */
public final class LogarithmicSums extends MassWalk {
  private static final int HEAD = 64;

  /** From this −log p on, the whole sum is short. */
  private static final double STEEP = 0.25;

  private final DoubleDouble p;
  private final DoubleDouble rate;
  private final DoubleDouble total;
  private final TermRatio ratio;

  /** Takes p and 1 − p. */
  public LogarithmicSums(DoubleDouble p, DoubleDouble rest) {
    super(1, Long.MAX_VALUE, p.hi() / rest.hi());
    this.p = p;
    rate =
        (p.hi() < 0.5 ? DoubleDoubleMath.log(p) : DoubleDoubleMath.log1p(rest.negate())).negate();
    total =
        (p.hi() < 0.5 ? DoubleDoubleMath.log1p(p.negate()) : DoubleDoubleMath.log(rest)).negate();
    ratio = TermRatio.of(p, DoubleDouble.ONE, DoubleDouble.of(2.0));
  }

  @Override
  protected Anchor anchor(long x, double tolerance) {
    DoubleDouble point = DoubleDouble.of(x);
    DoubleDouble exponent = rate.multiply(point);
    DoubleDouble term = DoubleDoubleMath.exp(exponent.negate()).divide(point);
    DoubleDouble cdf =
        x <= HEAD || rate.hi() > STEEP
            ? new TermSum(ratio, (double) x)
                .from(p.divide(total), tolerance, Math.min(HEAD, spread() + 1))
            : after(point, exponent, term, tolerance).divide(total).complement();
    return new Anchor(cdf, term.divide(total));
  }

  /**
   * The sum of f(i) = exp(−rate·i) / i over i &gt; x. Its m-th derivative is (−1)^m f d(m), where
   * d(m) = rate^m + m d(m − 1) / x. So f is completely monotone, and the first term left out bounds
   * the rest.
   */
  private DoubleDouble after(
      DoubleDouble x, DoubleDouble exponent, DoubleDouble f, double tolerance) {
    DoubleDouble inverse = DoubleDouble.ONE.divide(x);
    DoubleDouble power = rate;
    DoubleDouble derivative = rate.add(inverse);
    DoubleDouble sum = DoubleDouble.of(-0.5);
    for (int k = 1; ; k++) {
      DoubleDouble term = derivative.multiply(EulerMaclaurin.coefficient(k));
      if (k == EulerMaclaurin.MOST_TERMS || !(term.size() * f.size() > tolerance)) {
        return ExponentialIntegral.of(exponent, tolerance)
            .add(sum.plusMinus(term.size()).multiply(f));
      }
      sum = sum.add(term);
      for (int m = 2 * k; m <= 2 * k + 1; m++) {
        power = power.multiply(rate);
        derivative = derivative.multiply(inverse).multiply(m).add(power);
      }
    }
  }

  @Override
  protected DoubleDouble ratio(long x) {
    return ratio.at(x - 1);
  }

  /** Solves E₁(y) = tail for y = rate (x + 1/2), by its form near 0 or by that far out. */
  @Override
  public long guess(double u) {
    double tail = (1 - u) * total.hi();
    double y;
    if (tail > 0.7) {
      double leading = 0.5615 * Math.exp(-tail);
      y = leading / (1 - leading * (1 + 0.25 * leading));
    } else {
      y = -Math.log(tail);
      for (int i = 0; i < 2; i++) {
        double shifted = y + (y + 1) / (y + 2.1);
        y -= (y + Math.log(tail * shifted)) / (1 + 1 / shifted);
      }
    }
    return DoubleDoubleCdf.floor(Math.max(1, y / rate.hi() + 0.5));
  }
}
