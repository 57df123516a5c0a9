package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;

/**
 * Functions in plain doubles, with proved errors in units of u = 2^-53. Java's own promise one ulp
 * too, but each JVM has its own code for them, and a fault there would change values unseen.
 */
@Internal
public final class PlainMath {
  /** Where {@link #log1pDefect} holds. */
  public static final double DEFECT_RANGE = 1.0 / 3;

  private static final int TABLE_BITS = DoubleDoubleMath.TABLE_BITS;
  private static final DoubleDouble STEP =
      DoubleDouble.of(Constants.logTwo(160).scaleByTwo(-TABLE_BITS));
  private static final double STEPS_PER_UNIT = 1 / STEP.hi();

  private PlainMath() {}

  /**
   * exp(x) within 3 u, for |x| ≤ 700. With x = n log(2) / 512 + r and |r| &lt; 2^-10.5, the table
   * and the last sum cost u each, and r, its series and the cut after r⁴ less than u / 10.
   */
  public static double exp(double x) {
    double n = Math.rint(x * STEPS_PER_UNIT);
    double r = Math.fma(-n, STEP.lo(), Math.fma(-n, STEP.hi(), x));
    int steps = (int) n;
    double power =
        DoubleDoubleMath.COARSE[2 * (steps & ((1 << TABLE_BITS) - 1))]
            * Double.longBitsToDouble((1023L + (steps >> TABLE_BITS)) << 52);
    double square = r * r;
    double series = Math.fma(square, Math.fma(square, 1.0 / 24, Math.fma(r, 1.0 / 6, 0.5)), r);
    return Math.fma(power, series, power);
  }

  /**
   * {@link DoubleDoubleMath#log1pDefect} by its series, for |y| ≤ 1/3. If y is within 5 u, this is
   * within 7 u: 1.5 from y, 2 in w, 1 in the difference, and 2.5 in the rest, which is under w /
   * 10.
   */
  public static double log1pDefect(double y) {
    double w = 1 / (2 + y);
    double r = y * w;
    double square = r * r;
    double fourth = square * square;
    double eighth = fourth * fourth;
    double first =
        Math.fma(fourth, Math.fma(square, 1.0 / 9, 1.0 / 7), Math.fma(square, 1.0 / 5, 1.0 / 3));
    double second =
        Math.fma(
            fourth, Math.fma(square, 1.0 / 17, 1.0 / 15), Math.fma(square, 1.0 / 13, 1.0 / 11));
    double third =
        Math.fma(
            fourth, Math.fma(square, 1.0 / 25, 1.0 / 23), Math.fma(square, 1.0 / 21, 1.0 / 19));
    return w - 2 * r * (w * w) * Math.fma(eighth, Math.fma(eighth, third, second), first);
  }
}
