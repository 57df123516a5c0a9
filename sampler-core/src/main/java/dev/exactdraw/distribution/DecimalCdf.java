package dev.exactdraw.distribution;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Prints F(x) in decimal, within one unit of the last digit. */
@Internal
public final class DecimalCdf {
  private static final int MOST_DIGITS = 1000;
  private static final int MOST_LEADING_ZEROS = 20;

  private DecimalCdf() {}

  /** A plain decimal, or one with an exponent if it is below 10^-20. */
  public static String format(Distribution distribution, BigInteger x, int digits) {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "digits must be from 1 to " + MOST_DIGITS + ", but is " + digits);
    }
    int bits = 4 * digits + 16;
    for (int precision = bits + 32; precision <= Limits.VALUE_BITS; precision *= 2) {
      Ball value = distribution.cdf(x, precision);
      if (value.isZero()) {
        return "0";
      }
      if (value.isPositive() && value.accuracy() >= bits) {
        return format(value.withPrecision(bits + 96), digits);
      }
      if (value.magnitude() < -(1L << 50)) {
        break;
      }
    }
    throw new IllegalArgumentException(
        "F("
            + Excerpt.of(distribution.valueOf(x))
            + ") is too close to 0 to print: the limit is about 10^-(10^16)");
  }

  private static String format(Ball value, int digits) {
    Ball logTen = Ball.of(10, value.precision()).log();
    Ball log = value.midpoint().log();
    long exponent = log.divide(logTen).floor(0).longValueExact();
    Ball scaled = log.add(logTen.multiply(digits + 2 - exponent)).exp();
    BigDecimal leading =
        new BigDecimal(scaled.ceiling(0), digits + 2).round(new MathContext(digits));
    exponent += leading.precision() - leading.scale() - 1;
    BigDecimal mantissa = new BigDecimal(leading.unscaledValue(), leading.precision() - 1);
    return exponent >= -MOST_LEADING_ZEROS
        ? mantissa.scaleByPowerOfTen((int) exponent).toPlainString()
        : mantissa.toPlainString() + "e" + exponent;
  }
}
