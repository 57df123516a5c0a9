package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import java.util.stream.IntStream;

/** The exponential and the logarithm of a {@link DoubleDouble}, from tables and short series. */
@Internal
public final class DoubleDoubleMath {
  static final int TABLE_BITS = 9;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final int STEP_BITS = 2 * TABLE_BITS;
  private static final DoubleDouble STEP =
      DoubleDouble.of(Constants.logTwo(160).scaleByTwo(-STEP_BITS));
  private static final double STEPS_PER_UNIT = 1 / STEP.hi();
  private static final double STEP_HI = STEP.hi();
  private static final double STEP_LO = STEP.lo();

  // The high and low words of 2^(j / 2^9) and of 2^(j / 2^18), each within 2 u².
  static final double[] COARSE = powers(TABLE_BITS);
  private static final double[] FINE = powers(STEP_BITS);

  private static final double SERIES_LIMIT = 0x1p-5;
  private static final int SERIES_TERMS = 8;

  /** 1/3 + t/5 + t²/7 + …. */
  private static final Polynomial ODD_RECIPROCALS =
      new Polynomial(
          IntStream.range(0, SERIES_TERMS)
              .mapToObj(k -> Ball.of(1, 160).divide(2L * k + 3))
              .toArray(Ball[]::new),
          4);

  private DoubleDoubleMath() {}

  private static double[] powers(int bits) {
    Ball factor = Constants.logTwo(160).scaleByTwo(-bits).exp();
    Ball power = Ball.of(1, 160);
    double[] words = new double[2 * TABLE_SIZE];
    for (int j = 0; j < TABLE_SIZE; j++) {
      DoubleDouble rounded = DoubleDouble.of(power);
      words[2 * j] = rounded.hi();
      words[2 * j + 1] = rounded.lo();
      power = power.multiply(factor);
    }
    return words;
  }

  /** Encloses exp(x), for x below 650. */
  public static DoubleDouble exp(DoubleDouble x) {
    return exp(x.hi(), x.lo(), x.radius());
  }

  /**
   * Writes x = n log(2) / 2^18 + r + ρ, with |r| &lt; 2^-19.5 and |ρ| ≤ u |r|, which rounds by 6 u²
   * |x|. In units of u², the relative error is 4 from the tables, 7 from their product, 12 from the
   * four last roundings, and 3 from the cut after r⁴. So 2^-101 + 2^-103 |x| bounds it. The radius
   * d of x adds at most 1.01 d.
   */
  private static DoubleDouble exp(double xHi, double xLo, double xRadius) {
    double n = Math.rint(xHi * STEPS_PER_UNIT);
    double whole = n * STEP_HI;
    double reduced = xHi - whole;
    double rest = xLo - Math.fma(n, STEP_LO, Math.fma(n, STEP_HI, -whole));
    double r = reduced + rest;
    double rho = DoubleDouble.sumError(reduced, rest, r);
    double square = r * r;
    double large = r + 0.5 * square;
    double small =
        ((0.5 * square - (large - r)) + 0.5 * Math.fma(r, r, -square))
            + Math.fma(r * square, Math.fma(r, 1.0 / 24, 1.0 / 6), Math.fma(rho, r, rho));

    int steps = (int) n;
    int coarse = 2 * ((steps >> TABLE_BITS) & (TABLE_SIZE - 1));
    int fine = 2 * (steps & (TABLE_SIZE - 1));
    double powerHi = COARSE[coarse] * FINE[fine];
    double powerLo =
        Math.fma(
            COARSE[coarse],
            FINE[fine + 1],
            Math.fma(
                COARSE[coarse + 1], FINE[fine], Math.fma(COARSE[coarse], FINE[fine], -powerHi)));
    double product = powerHi * large;
    double hi = powerHi + product;
    double lo = (product - (hi - powerHi)) + Math.fma(powerHi, large, -product);
    lo = Math.fma(powerHi, small, lo + Math.fma(powerLo, large, powerLo));

    double factor = Double.longBitsToDouble((1023L + (steps >> STEP_BITS)) << 52);
    double sum = hi + lo;
    double resultHi = sum * factor;
    double resultLo = (lo - (sum - hi)) * factor;
    double radius = resultHi * (0x1p-101 + 0x1p-103 * Math.abs(xHi) + 1.01 * xRadius);
    if (!(Math.abs(xHi) < 650 && xRadius < 0x1p-10)) {
      boolean tiny = xHi <= -650 && xRadius < -0.01 * xHi;
      resultHi = tiny ? 0 : Double.NaN;
      resultLo = 0;
      radius = tiny ? 0x1p-920 : Double.NaN;
    }
    // One place makes the result, so that the compiler can keep it in registers.
    return new DoubleDouble(resultHi, resultLo, radius);
  }

  /** Corrects any guess y by t = x exp(−y) − 1, since |log(1 + t) − t| ≤ t² for |t| ≤ 1/2. */
  public static DoubleDouble log(DoubleDouble x) {
    return log(x.hi(), x.lo(), x.radius());
  }

  private static DoubleDouble log(double hi, double lo, double radius) {
    double guess = Math.log(hi);
    DoubleDouble correction = new DoubleDouble(hi, lo, radius).multiply(exp(-guess, 0, 0)).add(-1);
    double size = correction.size();
    return correction.add(guess).plusMinus(size < 0.5 ? size * size : Double.NaN);
  }

  /** Encloses log(1 + y), with its relative precision near zero. */
  public static DoubleDouble log1p(DoubleDouble y) {
    return y.size() < SERIES_LIMIT
        ? y.subtract(y.multiply(y).multiply(defectSeries(y)))
        : log(y.add(1));
  }

  /** Encloses (y − log(1 + y)) / y², which is 1/2 at zero. */
  public static DoubleDouble log1pDefect(DoubleDouble y) {
    return y.size() < SERIES_LIMIT
        ? defectSeries(y)
        : y.subtract(log(y.add(1))).divide(y.multiply(y));
  }

  /**
   * With w = 1 / (2 + y) and r = y w, the defect is w − 2 r w² (1/3 + r²/5 + r⁴/7 + …). For |y|
   * &lt; 2^-5, r² is below 2^-11.9. So the cut costs 2^-99.4, the terms in doubles 2^-102 and the
   * others 2^-103, and the slope in r² is below 1.
   */
  private static DoubleDouble defectSeries(DoubleDouble y) {
    DoubleDouble w = DoubleDouble.ONE.divide(y.add(2));
    DoubleDouble r = y.multiply(w);
    DoubleDouble square = r.multiply(r);
    DoubleDouble series = ODD_RECIPROCALS.at(square, SERIES_TERMS, 0x1p-98 + square.radius());
    return w.subtract(r.multiply(w.multiply(w)).multiply(2).multiply(series));
  }
}
