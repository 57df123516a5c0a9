package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Constants;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Polynomial;
import org.jspecify.annotations.Nullable;

/** The logarithms of the gamma and beta functions in double-doubles, for positive arguments. */
public final class Stirling {
  private static final int LEAST_ARGUMENT = 24;
  private static final int TERMS = 12;
  private static final int KEPT_UP_TO = 1024;
  private static final DoubleDouble TWELFTH = EulerMaclaurin.coefficient(1);
  private static final Polynomial SERIES = series();
  private static final DoubleDouble LOG_ROOT_TWO_PI =
      DoubleDouble.of(Constants.pi(160).scaleByTwo(1).log().scaleByTwo(-1));

  private static final DoubleDouble HALF = DoubleDouble.of(0.5);
  private static final DoubleDouble LOG_ROOT_PI =
      DoubleDouble.of(Constants.pi(160).log().scaleByTwo(-1));

  /** At the multiples of one half, each worked out when first needed. */
  private static final @Nullable DoubleDouble[] KEPT = new DoubleDouble[2 * KEPT_UP_TO + 1];

  private Stirling() {}

  /** The coefficients B(2k) / (2k (2k − 1)). */
  private static Polynomial series() {
    Ball[] coefficients = new Ball[TERMS];
    Ball factorial = Ball.of(1, 160);
    for (int k = 1; k <= TERMS; k++) {
      coefficients[k - 1] = EulerMaclaurin.exactCoefficient(k).multiply(factorial);
      factorial = factorial.multiply((2L * k - 1) * 2 * k);
    }
    return new Polynomial(coefficients, 4);
  }

  public static DoubleDouble logGamma(DoubleDouble a) {
    int twice = (int) (2 * a.hi());
    if (twice != 2 * a.hi() || twice < 1 || twice >= KEPT.length || !a.isSharp()) {
      return compute(a);
    }
    DoubleDouble kept = KEPT[twice];
    if (kept == null) {
      kept = compute(DoubleDouble.of(a.hi()));
      KEPT[twice] = kept;
    }
    // In this range the slope is less than 8 either way.
    return kept.plusMinus(8 * (Math.abs(a.lo()) + a.radius()));
  }

  /** Encloses log(Γ(a) exp(a) / a^a), for a from 24 on. */
  static DoubleDouble logScaledGamma(DoubleDouble a) {
    return correction(a).add(LOG_ROOT_TWO_PI).subtract(DoubleDoubleMath.log(a).multiply(0.5));
  }

  /** Encloses log(Γ(a) Γ(b) / Γ(a + b)). */
  public static DoubleDouble logBeta(DoubleDouble a, DoubleDouble b) {
    if (a.equals(HALF) && b.hi() < KEPT_UP_TO) {
      return LOG_ROOT_PI.subtract(logHalfRise(b));
    }
    return a.hi() < b.hi()
        ? logGamma(a).subtract(logRise(b, a))
        : logGamma(b).subtract(logRise(a, b));
  }

  /** Encloses log(Γ(a + rise) / Γ(a)) for a rise above −1, and cancels no digits if a is large. */
  public static DoubleDouble logRise(DoubleDouble a, DoubleDouble rise) {
    return a.hi() < KEPT_UP_TO ? logGamma(a.add(rise)).subtract(logGamma(a)) : riseOfLarge(a, rise);
  }

  /**
   * The rise by ½ that Student's law needs, more closely. It works at the midpoint, since its
   * slope, ψ(a + ½) − ψ(a), is at most (1/a + 1/a²) / 2.
   */
  private static DoubleDouble logHalfRise(DoubleDouble a) {
    DoubleDouble middle = a.midpoint();
    DoubleDouble above = DoubleDouble.ONE;
    DoubleDouble below = DoubleDouble.ONE;
    int shift = 0;
    for (; a.hi() + shift < LEAST_ARGUMENT && shift <= LEAST_ARGUMENT; shift++) {
      above = above.multiply(middle.add(shift));
      below = below.multiply(middle.add(shift + 0.5));
    }
    return riseOfLarge(middle.add(shift), HALF)
        .add(DoubleDoubleMath.log(above.divide(below)))
        .plusMinus(
            a.isPositive() && a.isSharp() ? a.radius() * (1 + 1 / a.hi()) / a.hi() : Double.NaN);
  }

  private static DoubleDouble riseOfLarge(DoubleDouble a, DoubleDouble rise) {
    DoubleDouble total = a.add(rise);
    return DoubleDoubleMath.log1p(rise.divide(a))
        .multiply(a.add(-0.5))
        .add(DoubleDoubleMath.log(total).add(-1).multiply(rise))
        .add(correction(total).subtract(correction(a)));
  }

  private static DoubleDouble compute(DoubleDouble a) {
    if (a.hi() >= LEAST_ARGUMENT) {
      return ofLarge(a);
    }
    if (!a.isPositive()) {
      return DoubleDouble.UNKNOWN;
    }
    int shift = (LEAST_ARGUMENT + 1 - (int) a.hi()) & -2;
    return ofLarge(a.add(shift)).subtract(DoubleDoubleMath.log(risingProduct(a, shift)));
  }

  /** The factors pair up: (a + i)(a + count − 1 − i) = a (a + count − 1) + i (count − 1 − i). */
  private static DoubleDouble risingProduct(DoubleDouble a, int count) {
    DoubleDouble outer = a.multiply(a.add(count - 1));
    double hi = outer.hi();
    double lo = outer.lo();
    double radius = outer.radius();
    for (int i = 1; 2 * i < count; i++) {
      DoubleDouble product =
          new DoubleDouble(hi, lo, radius).multiply(outer.add(i * (count - 1 - i)));
      hi = product.hi();
      lo = product.lo();
      radius = product.radius();
    }
    return new DoubleDouble(hi, lo, radius);
  }

  private static DoubleDouble ofLarge(DoubleDouble a) {
    return DoubleDoubleMath.log(a)
        .multiply(a.add(-0.5))
        .add(correction(a).add(LOG_ROOT_TWO_PI).subtract(a));
  }

  /**
   * Stirling's series, for a from 24 on. Before the factor 1/a, the first term left out bounds the
   * cut by 2^-98.9, the terms in doubles are below 2^-46.8 and so off by 2^-98.1, and the others by
   * 2^-105. Its slope in 1/a² is below 1.
   */
  private static DoubleDouble correction(DoubleDouble a) {
    if (a.hi() > KEPT_UP_TO && a.isSharp()) {
      // The terms after the first are off by 12 u of themselves, and the cut by less than u.
      double inverse = 1 / a.hi();
      double square = inverse * inverse;
      double rest = inverse * square * (square * (1.0 / 1260 - square * (1.0 / 1680)) - 1.0 / 360);
      return TWELFTH.divide(a).add(new DoubleDouble(rest, 0, -0x1p-49 * rest));
    }
    DoubleDouble inverse = DoubleDouble.ONE.divide(a);
    DoubleDouble square = inverse.multiply(inverse);
    return SERIES.at(square, TERMS, 0x1p-97 + square.radius()).multiply(inverse);
  }
}
