package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Polynomial;
import dev.exactdraw.real.ball.ErrorFunction;
import org.jspecify.annotations.Nullable;

/**
 * The standard normal CDF in double-doubles, by a Taylor step from the nearest multiple of 1/64.
 */
public final class StandardNormal {
  private static final int NODES_PER_UNIT = 64;
  private static final int RANGE = 12;
  private static final int TERMS = 13;
  private static final int TWO_WORD_TERMS = 7;
  static final DoubleDouble PEAK = DoubleDouble.of(ErrorFunction.density(Ball.of(0, 160)));

  /** The Taylor polynomials of Φ at −index / 64, each worked out when first needed. */
  private static final @Nullable Polynomial[] NODES = new Polynomial[RANGE * NODES_PER_UNIT + 1];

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
      double nodes = Math.rint(size * NODES_PER_UNIT);
      Polynomial node = NODES[(int) nodes];
      if (node == null) {
        node = computeNode((int) nodes);
      }
      DoubleDouble step = DoubleDouble.sum(nodes / NODES_PER_UNIT - size, -sign * lo, 0);
      DoubleDouble tail = node.at(step, TERMS, 0);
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

  /** From Φ″ = −z Φ′: (n + 2)(n + 1) c(n + 2) = −z (n + 1) c(n + 1) − n c(n). */
  private static Polynomial computeNode(int index) {
    Ball z = Ball.of(-index, 160).divide(NODES_PER_UNIT);
    Ball[] c = new Ball[TERMS];
    c[0] = ErrorFunction.normal(z, 128).lower();
    c[1] = ErrorFunction.density(z);
    for (int n = 0; n + 2 < TERMS; n++) {
      c[n + 2] =
          z.multiply(c[n + 1]).multiply(n + 1).add(c[n].multiply(n)).divide(-(n + 2L) * (n + 1));
    }
    Polynomial node = new Polynomial(c, TWO_WORD_TERMS);
    NODES[index] = node;
    return node;
  }
}
