package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Polynomial;

/** E₁(y), the integral of exp(−t) / t from y on, in double-doubles. */
public final class ExponentialIntegral {
  private static final DoubleDouble EULER =
      new DoubleDouble(0.5772156649015329, -4.942915152430645e-18, 0x1p-110);

  /** From here on, a bound on the integral is closer than its series, which cancels. */
  private static final double SERIES_LIMIT = 33;

  private static final int MOST_TERMS = 170;
  private static final Polynomial SERIES = series();

  private ExponentialIntegral() {}

  /** The coefficients (−1)^(n+1) / (n n!) of E₁(y) + γ + log y. */
  private static Polynomial series() {
    Ball[] coefficients = new Ball[MOST_TERMS];
    coefficients[0] = Ball.of(0, 160);
    Ball term = Ball.of(-1, 160);
    for (int n = 1; n < MOST_TERMS; n++) {
      term = term.divide(-n);
      coefficients[n] = term.divide(n);
    }
    return new Polynomial(coefficients, MOST_TERMS);
  }

  /**
   * Past degree y the series alternates and falls, so the first term left out bounds the cut. Its
   * slope in y is below 1, and {@link Polynomial} bounds the rounding.
   */
  public static DoubleDouble of(DoubleDouble y, double tolerance) {
    if (!(y.hi() < SERIES_LIMIT)) {
      return DoubleDouble.ZERO.plusMinus(DoubleDoubleMath.exp(y.negate()).divide(y).size());
    }
    double size = y.size();
    double power = size;
    double rounding = 0;
    int n = 1;
    for (; n < MOST_TERMS && (n <= size || power > tolerance); n++) {
      // (3 n + 4)² / n is at most 9 n + 40.
      rounding += power * (9 * n + 40);
      power *= size / (n + 1);
    }
    double radius = 1.01 * (power + 0x1p-106 * rounding) + y.radius();
    return SERIES.at(y, n, radius).subtract(DoubleDoubleMath.log(y).add(EULER));
  }
}
