package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Constants;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import org.jspecify.annotations.Nullable;

/** The logarithms of the gamma and beta functions in double-doubles, for positive arguments. */
public final class Stirling {
  private static final int LEAST_ARGUMENT = 24;
  private static final int TERMS = 12;
  private static final int KEPT_UP_TO = 1024;
  private static final Polynomial SERIES = series();
  private static final DoubleDouble LOG_ROOT_TWO_PI =
      DoubleDouble.of(Constants.pi(160).scaleByTwo(1).log().scaleByTwo(-1));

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

  /** Encloses log(Γ(a) Γ(b) / Γ(a + b)), and cancels no digits if one is far the greater. */
  public static DoubleDouble logBeta(DoubleDouble a, DoubleDouble b) {
    DoubleDouble small = a.hi() < b.hi() ? a : b;
    DoubleDouble large = a.hi() < b.hi() ? b : a;
    DoubleDouble total = a.add(b);
    if (large.hi() < KEPT_UP_TO) {
      return logGamma(a).add(logGamma(b)).subtract(logGamma(total));
    }
    DoubleDouble growth =
        DoubleDoubleMath.log1p(small.divide(large))
            .multiply(large.add(-0.5))
            .add(DoubleDoubleMath.log(total).add(-1).multiply(small))
            .add(correction(total).subtract(correction(large)));
    return logGamma(small).subtract(growth);
  }

  private static DoubleDouble compute(DoubleDouble a) {
    if (a.hi() >= LEAST_ARGUMENT) {
      return ofLarge(a);
    }
    if (!a.isPositive()) {
      return DoubleDouble.UNKNOWN;
    }
    int shift = (LEAST_ARGUMENT + 1 - (int) a.hi()) & -2;
    // The factors pair up: (a + i)(a + shift − 1 − i) = a (a + shift − 1) + i (shift − 1 − i).
    DoubleDouble outer = a.multiply(a.add(shift - 1));
    DoubleDouble product = outer;
    for (int i = 1; 2 * i < shift; i++) {
      product = product.multiply(outer.add(i * (shift - 1 - i)));
    }
    return ofLarge(a.add(shift)).subtract(DoubleDoubleMath.log(product));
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
    DoubleDouble inverse = DoubleDouble.ONE.divide(a);
    DoubleDouble square = inverse.multiply(inverse);
    return SERIES.at(square, TERMS, 0x1p-97 + square.radius()).multiply(inverse);
  }
}
