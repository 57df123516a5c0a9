package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.ball.ErrorFunction;

/**
 * The standard normal CDF in double-doubles, by a Taylor step from the nearest multiple of 1/64.
 */
public final class StandardNormal {
  private static final int RANGE = 12;
  private static final int MILLS_RANGE = 40;
  private static final int MILLS_TERMS = 15;

  static final DoubleDouble PEAK = DoubleDouble.of(ErrorFunction.density(Ball.of(0, 160)));

  private static final TaylorNodes UPPER_TAIL = new TaylorNodes(64, RANGE, StandardNormal::tailAt);
  private static final TaylorNodes MILLS =
      new TaylorNodes(64, MILLS_RANGE, StandardNormal::millsAt);

  private StandardNormal() {}

  /**
   * Encloses Φ(z).
   *
   * <p>By Cramér's inequality the n-th coefficient is at most 0.44 / (n √((n − 1)!)), and the step
   * is at most 2^-7. So the cut after degree 12 costs under 2^-109, the terms in doubles under
   * 2^-108, the others under 9 u², and the complement 2 u². The slope of Φ is below 0.4, and
   * Φ(−11.9) is below 2^-106.
   */
  public static DoubleDouble cdf(DoubleDouble z) {
    return cdf(z.hi(), z.lo(), z.radius());
  }

  private static DoubleDouble cdf(double hi, double lo, double radius) {
    double size = Math.abs(hi);
    // Φ(z) = 1 − Φ(−z). The sign is a factor, since a branch on it cannot be predicted.
    double sign = Math.copySign(1, hi);
    double tailHi = 0;
    double tailLo = 0;
    double error;
    if (size <= RANGE) {
      DoubleDouble tail = UPPER_TAIL.at(size, sign * lo, 0);
      tailHi = -sign * tail.hi();
      tailLo = -sign * tail.lo();
      error = 0x1p-102 + 0.4 * radius;
    } else {
      error = size * (1 - 0x1p-40) - radius > RANGE - 0.1 ? 0x1p-106 : Double.NaN;
    }
    double end = 0.5 + 0.5 * sign;
    double sum = end + tailHi;
    return DoubleDouble.sum(sum, (tailHi - (sum - end)) + tailLo, error);
  }

  /** Encloses Φ′(z). */
  public static DoubleDouble density(DoubleDouble z) {
    return DoubleDoubleMath.exp(z.multiply(z).multiply(-0.5)).multiply(PEAK);
  }

  /**
   * Encloses Mills' ratio R(z) = (1 − Φ(z)) / Φ′(z), for z above 0.
   *
   * <p>R(z) is the integral of exp(−z t − t²/2) over t &gt; 0, so its slope is at most 1, and its
   * n-th coefficient at most 2^((n − 1)/2) Γ((n + 1)/2) / n!. At a step of 2^-7 the cut costs
   * 2^-107, the terms in doubles 2^-106, and the others 21 u². Past the nodes it is the enveloping
   * series, whose rest is at most 29!! / 40^31 &lt; 2^-112.
   */
  public static DoubleDouble mills(DoubleDouble z) {
    if (!z.isPositive()) {
      return DoubleDouble.UNKNOWN;
    }
    if (z.hi() <= MILLS_RANGE) {
      return MILLS.at(z.hi(), z.lo(), 0x1p-101 + 1.01 * z.radius());
    }
    DoubleDouble inverse = DoubleDouble.ONE.divide(z);
    DoubleDouble square = inverse.multiply(inverse);
    DoubleDouble sum = DoubleDouble.ONE;
    for (int n = MILLS_TERMS - 1; n > 0; n--) {
      sum = sum.multiply(square).multiply(1 - 2 * n).add(1);
    }
    return sum.multiply(inverse).plusMinus(z.radius() < 1 ? 0x1p-110 : Double.NaN);
  }

  /** Of 1 − Φ, from Φ″ = −z Φ′: (n + 2)(n + 1) c(n + 2) = −z (n + 1) c(n + 1) − n c(n). */
  private static Ball[] tailAt(Ball z) {
    Ball[] c = new Ball[TaylorNodes.TERMS];
    c[0] = ErrorFunction.normal(z, 128).upper();
    c[1] = ErrorFunction.density(z).negate();
    for (int n = 0; n + 2 < c.length; n++) {
      c[n + 2] =
          z.multiply(c[n + 1]).multiply(n + 1).add(c[n].multiply(n)).divide(-(n + 2L) * (n + 1));
    }
    return c;
  }

  /** From R′ = z R − 1: (n + 1) c(n + 1) = z c(n) + c(n − 1). */
  private static Ball[] millsAt(Ball z) {
    Ball[] c = new Ball[TaylorNodes.TERMS];
    c[0] = ErrorFunction.mills(z, 160);
    c[1] = z.multiply(c[0]).add(-1);
    for (int n = 1; n + 1 < c.length; n++) {
      c[n + 1] = z.multiply(c[n]).add(c[n - 1]).divide(n + 1);
    }
    return c;
  }
}
