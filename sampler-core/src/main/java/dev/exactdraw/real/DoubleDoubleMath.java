package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;

/** The exponential and the logarithm of a {@link DoubleDouble}, from a table and short series. */
@Internal
public final class DoubleDoubleMath {
  private static final int TABLE_BITS = 10;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final DoubleDouble STEP =
      DoubleDouble.of(Constants.logTwo(160).scaleByTwo(-TABLE_BITS));
  private static final double STEPS_PER_UNIT = 1 / STEP.hi();
  private static final double STEP_HI = STEP.hi();
  private static final double STEP_LO = STEP.lo();

  /** The high and low words of 2^(j / 1024), each within 2^-104. */
  private static final double[] POWERS = powers();

  private static final double SERIES_LIMIT = 0x1p-8;
  private static final DoubleDouble THIRD = DoubleDouble.ONE.divide(DoubleDouble.of(3.0));

  private DoubleDoubleMath() {}

  private static double[] powers() {
    Ball factor = Constants.logTwo(160).scaleByTwo(-TABLE_BITS).exp();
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

  public static DoubleDouble exp(DoubleDouble x) {
    return x.hi() < -650 && x.radius() < -0.01 * x.hi()
        ? new DoubleDouble(0, 0, 0x1p-920)
        : scaledExp(x, 0);
  }

  /**
   * Encloses exp(x) 2^scale, if that lies within 2^±950.
   *
   * <p>With x = n log(2)/1024 + r + ρ, |r| &lt; 2^-11.5 and |ρ| ≤ 3 u |x|: the cut after r^6 costs
   * 2^-92, the part from r³ on is below 2^-37 and is rounded fewer than 16 times, and taking exp(ρ)
   * as 1 + ρ and rounding ρ cost less than 2^-100 (1 + x²). So 2^-84 + 2^-100 x² bounds the
   * relative error. The radius d of x adds at most 1.01 d.
   */
  public static DoubleDouble scaledExp(DoubleDouble x, int scale) {
    double n = Math.rint(x.hi() * STEPS_PER_UNIT);
    double doublings = n * (1.0 / TABLE_SIZE) + scale;
    double whole = n * STEP_HI;
    double r = x.hi() - whole;
    double rho = x.lo() - Math.fma(n, STEP_LO, Math.fma(n, STEP_HI, -whole));
    double square = r * r;
    double cubic =
        r
            * square
            * Math.fma(square, Math.fma(r, 1.0 / 720, 1.0 / 120), Math.fma(r, 1.0 / 24, 1.0 / 6));
    double large = r + 0.5 * square;
    double small = (0.5 * square - (large - r)) + 0.5 * Math.fma(r, r, -square) + cubic;
    small = Math.fma(rho, 1 + large + cubic, small);

    int steps = (int) n;
    double powerHi = POWERS[2 * (steps & (TABLE_SIZE - 1))];
    double powerLo = POWERS[2 * (steps & (TABLE_SIZE - 1)) + 1];
    double product = powerHi * large;
    double hi = powerHi + product;
    double lo = (product - (hi - powerHi)) + Math.fma(powerHi, large, -product);
    lo = Math.fma(powerHi, small, lo + Math.fma(powerLo, large, powerLo));

    double factor =
        Math.abs(doublings) < 950 && x.radius() < 0x1p-10
            ? Double.longBitsToDouble((1023L + scale + (steps >> TABLE_BITS)) << 52)
            : Double.NaN;
    double sum = hi + lo;
    double relative = 0x1p-84 + 0x1p-100 * x.hi() * x.hi() + 1.01 * x.radius();
    return new DoubleDouble(sum * factor, (lo - (sum - hi)) * factor, sum * factor * relative);
  }

  /** Corrects any guess y by t = x exp(−y) − 1, since |log(1 + t) − t| ≤ t² for |t| ≤ 1/2. */
  public static DoubleDouble log(DoubleDouble x) {
    double guess = Math.log(x.hi());
    DoubleDouble correction = x.multiply(scaledExp(DoubleDouble.of(-guess), 0)).add(-1);
    double size = correction.size();
    return correction.add(guess).plusMinus(size < 0.5 ? size * size : Double.NaN);
  }

  /** Encloses log(1 + y), with its relative precision near zero. */
  public static DoubleDouble log1p(DoubleDouble y) {
    return y.size() < SERIES_LIMIT
        ? y.subtract(y.multiply(y).multiply(log1pDefect(y)))
        : log(y.add(1));
  }

  /**
   * Encloses (y − log(1 + y)) / y², which is 1/2 at zero.
   *
   * <p>With w = 1 / (2 + y) and r = y w, it is w − 2 r w² (1/3 + r²/5 + r⁴/7 + …). For |y| &lt;
   * 2^-8 the terms after the first are summed in doubles: rounding, the radius of r and the cut
   * after r^8/11 leave less than 2^-50 r² + |r| radius(r).
   */
  public static DoubleDouble log1pDefect(DoubleDouble y) {
    if (!(y.size() < SERIES_LIMIT)) {
      return y.subtract(log(y.add(1))).divide(y.multiply(y));
    }
    DoubleDouble w = DoubleDouble.ONE.divide(y.add(2));
    DoubleDouble r = y.multiply(w);
    double square = r.hi() * r.hi();
    double rest = square * (0.2 + square * (1.0 / 7 + square * (1.0 / 9 + square / 11)));
    DoubleDouble series = THIRD.add(rest).plusMinus(0x1p-50 * square + r.size() * r.radius());
    return w.subtract(r.multiply(w).multiply(w).multiply(series).multiply(2));
  }
}
