package dev.exactdraw.real;

import java.math.BigInteger;

/** An upper bound {@code mantissa * 2^exponent} on a size. Every operation rounds up. */
record Magnitude(double mantissa, long exponent) {
  static final Magnitude ZERO = new Magnitude(0, 0);

  /** Outweighs the rounding of one double operation and a dropped addend below 2^-60 of a sum. */
  private static final double UP = 1 + 0x1p-50;

  static Magnitude of(double mantissa, long exponent) {
    if (mantissa == 0) {
      return ZERO;
    }
    int scale = Math.getExponent(mantissa) + 1;
    return new Magnitude(mantissa * powerOfTwo(-scale), exponent + scale);
  }

  static Magnitude of(BigInteger value, long exponent) {
    int dropped = Math.max(0, value.bitLength() - 52);
    long top = Math.abs(value.shiftRight(dropped).longValue());
    return of((double) (dropped == 0 ? top : top + 1), exponent + dropped);
  }

  /** Bounds {@code 1 / (value * 2^exponent)} for a positive value. */
  static Magnitude ofReciprocal(BigInteger value, long exponent) {
    int dropped = Math.max(0, value.bitLength() - 52);
    return of(UP / (double) value.shiftRight(dropped).longValue(), -exponent - dropped);
  }

  boolean isZero() {
    return mantissa == 0;
  }

  Magnitude plus(Magnitude other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long top = Math.max(exponent, other.exponent);
    return of((scaled(top) + other.scaled(top)) * UP, top);
  }

  Magnitude times(Magnitude other) {
    return of(mantissa * other.mantissa * UP, exponent + other.exponent);
  }

  /** Bounds this size in units of {@code 2^unit}, of which it must be below 2^60. */
  long units(long unit) {
    return isZero() ? 0 : (long) Math.ceil(scaled(unit));
  }

  private double scaled(long unit) {
    return mantissa * powerOfTwo((int) Math.max(-200, exponent - unit));
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((1023L + exponent) << 52);
  }
}
