package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;

/**
 * An enclosure in double-double arithmetic: the true value is within {@code radius} of {@code hi +
 * lo}, where |lo| ≤ u |hi| and u = 2^-53.
 *
 * <p>Every operation adds its own rounding to the radius. It relies only on correctly rounded
 * {@code + - * /}, {@code sqrt} and {@code fma}. An overflow or an operand out of range leaves a
 * radius that is infinite or NaN, which decides nothing.
 */
@Internal
public record DoubleDouble(double hi, double lo, double radius) {
  public static final DoubleDouble ZERO = of(0.0);
  public static final DoubleDouble ONE = of(1.0);
  public static final DoubleDouble UNKNOWN = new DoubleDouble(Double.NaN, 0, Double.NaN);

  /** 16 u², above the relative rounding of each operation, which is stated there. */
  private static final double ROUNDING = 0x1p-102;

  /** Above anything that an operation loses to underflow. */
  private static final double UNDERFLOW = 0x1p-1020;

  /** Outweighs the roundings in working out a radius, and the low words left out of it. */
  private static final double UP = 1 + 0x1p-48;

  /** The exact binary value of a double. */
  public static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0, 0);
  }

  /** The exact value. */
  public static DoubleDouble of(long value) {
    return sum((double) (value & -2048), (double) (value & 2047), 0);
  }

  public static DoubleDouble of(Ball ball) {
    if (ball.magnitude() > 1000) {
      return UNKNOWN;
    }
    Ball rest = ball.withPrecision(160);
    double hi = rest.doubleValue();
    rest = rest.subtract(Ball.ofBinary(hi, 160));
    double lo = rest.doubleValue();
    rest = rest.subtract(Ball.ofBinary(lo, 160));
    return sum(
        hi, lo, rest.isZero() ? 0 : Math.scalb(1.0, (int) Math.max(-1020, rest.magnitude())));
  }

  /** The ball around the exact sum of two doubles. */
  public static DoubleDouble sum(double a, double b, double radius) {
    double sum = a + b;
    return new DoubleDouble(sum, sumError(a, b, sum), radius);
  }

  /** Knuth's exact {@code a + b - sum}, where sum is the rounded {@code a + b}. */
  public static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  /** Rounds by at most 3 u² (|a| + |b|). */
  public DoubleDouble add(DoubleDouble other) {
    double sum = hi + other.hi;
    double low = sumError(hi, other.hi, sum) + (lo + other.lo);
    double rounding = ROUNDING * (Math.abs(hi) + Math.abs(other.hi)) + UNDERFLOW;
    return sum(sum, low, (radius + other.radius + rounding) * UP);
  }

  public DoubleDouble add(double other) {
    double sum = hi + other;
    double rounding = ROUNDING * (Math.abs(hi) + Math.abs(other)) + UNDERFLOW;
    return sum(sum, sumError(hi, other, sum) + lo, (radius + rounding) * UP);
  }

  public DoubleDouble subtract(DoubleDouble other) {
    return add(other.negate());
  }

  public DoubleDouble negate() {
    return new DoubleDouble(-hi, -lo, radius);
  }

  public DoubleDouble complement() {
    return negate().add(1);
  }

  /** Rounds by at most 7 u² |a b|. */
  public DoubleDouble multiply(DoubleDouble other) {
    double product = hi * other.hi;
    double low = Math.fma(hi, other.lo, Math.fma(lo, other.hi, Math.fma(hi, other.hi, -product)));
    double spread = Math.abs(hi) * other.radius + (Math.abs(other.hi) + other.radius) * radius;
    return ordered(product, low, spread + ROUNDING * Math.abs(product) + UNDERFLOW);
  }

  public DoubleDouble multiply(double other) {
    double product = hi * other;
    double low = Math.fma(lo, other, Math.fma(hi, other, -product));
    return ordered(
        product, low, Math.abs(other) * radius + ROUNDING * Math.abs(product) + UNDERFLOW);
  }

  /** Rounds by at most 12 u² |a / b|. */
  public DoubleDouble divide(DoubleDouble other) {
    double quotient = hi / other.hi;
    double rest = Math.fma(-quotient, other.lo, Math.fma(-quotient, other.hi, hi) + lo);
    double size = Math.abs(other.hi);
    double least = other.radius < 0.5 * size ? size - other.radius : Double.NaN;
    double spread = (radius + Math.abs(quotient) * other.radius + UNDERFLOW) / least;
    return ordered(quotient, rest / other.hi, spread + ROUNDING * Math.abs(quotient) + UNDERFLOW);
  }

  /** One Newton step from the rounded root, which leaves at most 6 u² √a. */
  public DoubleDouble sqrt() {
    double root = isPositive() ? Math.sqrt(hi) : Double.NaN;
    double low = (Math.fma(-root, root, hi) + lo) / (2 * root);
    return ordered(root, low, (radius + UNDERFLOW) / root + ROUNDING * root);
  }

  /** The one point hi + lo. */
  public DoubleDouble midpoint() {
    return new DoubleDouble(hi, lo, 0);
  }

  public DoubleDouble plusMinus(double error) {
    return new DoubleDouble(hi, lo, (radius + error) * UP);
  }

  /** Whether every point is above zero, with room to spare. */
  public boolean isPositive() {
    return hi > 2 * radius && hi < Double.POSITIVE_INFINITY;
  }

  /** Whether every point is below zero, with room to spare. */
  public boolean isNegative() {
    return -hi > 2 * radius && hi > Double.NEGATIVE_INFINITY;
  }

  /** Whether the high word alone is within 1.5 u of every point, as a share of its size. */
  public boolean isSharp() {
    return Math.abs(lo) + radius < 0x1.8p-53 * Math.abs(hi);
  }

  /** Bounds the size of every point. */
  public double size() {
    return (Math.abs(hi) + radius) * UP;
  }

  public Ball toBall(int precision) {
    return Double.isFinite(hi + lo + radius)
        ? Ball.ofBinary(hi, precision)
            .add(Ball.ofBinary(lo, precision))
            .plusMinus(Ball.ofBinary(radius, precision))
        : Ball.unbounded(precision);
  }

  /** Dekker's exact sum, for |small| ≤ |large|. */
  private static DoubleDouble ordered(double large, double small, double radius) {
    double sum = large + small;
    return new DoubleDouble(sum, small - (sum - large), radius * UP);
  }
}
