package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;

/**
 * A polynomial whose first coefficients have two words each, and whose others are doubles.
 *
 * <p>In Horner's rule a term of degree n gathers a low word of at most (3 j + 2) u of itself after
 * j steps, and each step rounds or drops 5 u of that. With the coefficient's own 2 u², the term is
 * off by at most (3 n + 4)² u² of itself. One that is j degrees into the doubles is off by (2 j +
 * 3) u more.
 */
@Internal
public final class Polynomial {
  private final double[] highs;
  private final double[] lows;

  public Polynomial(Ball[] coefficients, int twoWordTerms) {
    highs = new double[coefficients.length];
    lows = new double[twoWordTerms];
    for (int n = 0; n < highs.length; n++) {
      DoubleDouble rounded = DoubleDouble.of(coefficients[n]);
      highs[n] = rounded.hi();
      if (n < twoWordTerms) {
        lows[n] = rounded.lo();
      }
    }
  }

  /** The first terms at the midpoint of x. The caller bounds every error, and gives that radius. */
  public DoubleDouble at(DoubleDouble x, int terms, double radius) {
    return at(x.hi(), x.lo(), terms, radius);
  }

  private DoubleDouble at(double point, double pointLo, int terms, double radius) {
    double hi = 0;
    double lo = 0;
    int n = terms - 1;
    for (; n >= lows.length; n--) {
      hi = Math.fma(hi, point, highs[n]);
    }
    for (; n >= 0; n--) {
      double product = hi * point;
      double sum = product + highs[n];
      double fresh = Math.fma(hi, pointLo, Math.fma(hi, point, -product)) + lows[n];
      lo = Math.fma(lo, point, fresh + DoubleDouble.sumError(product, highs[n], sum));
      hi = sum;
    }
    return DoubleDouble.sum(hi, lo, radius);
  }
}
