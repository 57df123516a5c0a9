package dev.exactdraw.real;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.internal.UndecidedException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** The slow checks on a {@link Real}'s domain and size, and their messages. */
final class RealChecks {
  private static final BigInteger TOO_LARGE = BigInteger.TEN.pow(Limits.DECIMAL_DIGITS + 1);
  private static final Ball LARGEST = Ball.of(TOO_LARGE, 64);
  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> BigInteger.TEN.pow(n).doubleValue()).toArray();

  private RealChecks() {}

  static double exactPowerOfTen(int exponent) {
    return POWERS_OF_TEN[exponent];
  }

  static int slowSignum(Real value) {
    if (value.operation().isPositive()) {
      return 1;
    }
    BigFraction rational = value.rational();
    if (rational != null) {
      return rational.getNumerator().signum();
    }
    for (int precision = 128; precision <= Limits.COMPARISON_BITS; precision *= 2) {
      Ball ball = value.evaluate(precision);
      if (!ball.containsZero()) {
        return ball.isPositive() ? 1 : -1;
      }
    }
    throw new UndecidedException("whether " + Excerpt.of(value) + " is 0");
  }

  /** Checks the domain of a power, and returns the sign of its base. */
  static int requirePower(Real base, Real exponent) {
    int sign = base.signum();
    if (sign == 0 && exponent.signum() < 0) {
      throw new IllegalArgumentException("division by zero: a power of 0 must not be negative");
    }
    if (sign < 0 && exponent.toInteger().isEmpty()) {
      throw new IllegalArgumentException(
          "a power of a negative number must be an integer, but is " + Excerpt.of(exponent));
    }
    return sign;
  }

  static boolean canBeWritten(BigDecimal value) {
    long exponent = (long) value.precision() - value.scale() - 1;
    return Math.abs(exponent) <= Limits.DECIMAL_DIGITS
        && value.precision() <= 3 * Limits.DECIMAL_DIGITS;
  }

  static boolean isInRange(BigFraction value) {
    return value.getNumerator().abs().compareTo(TOO_LARGE.multiply(value.getDenominator())) < 0;
  }

  static void requireSize(Real value) {
    for (int precision = 128; precision <= Limits.COMPARISON_BITS; precision *= 2) {
      Ball ball = value.evaluate(precision);
      if (ball.subtract(LARGEST).isNegative() && ball.add(LARGEST).isPositive()) {
        return;
      }
      if (ball.accuracy() > 32) {
        break;
      }
    }
    throw outOfRange(value.rational() == null ? value : RealText.ofOperation(value));
  }

  static void requireShape(int depth, int operations) {
    if (depth > Limits.DEPTH || operations > Limits.OPERATIONS) {
      throw new IllegalArgumentException(
          "an irrational parameter is past the limit of %s operations, nested %s deep"
              .formatted(Limits.OPERATIONS, Limits.DEPTH));
    }
  }

  static IllegalArgumentException outOfRange(Object value) {
    return new IllegalArgumentException(
        "%s is past the limits for a number: a decimal exponent from -%s to %s, and %s digits"
            .formatted(
                Excerpt.of(value),
                Limits.DECIMAL_DIGITS,
                Limits.DECIMAL_DIGITS,
                3 * Limits.DECIMAL_DIGITS));
  }

  static IllegalArgumentException outsideDomain(String function, String range, Real argument) {
    return new IllegalArgumentException(
        "the argument of " + function + " must be " + range + ", but is " + Excerpt.of(argument));
  }
}
