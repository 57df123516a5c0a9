package dev.exactdraw.distribution;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Prints F(x) in decimal, within one unit of the last digit. */
@Internal
public final class DecimalCdf {
  private static final int MOST_DIGITS = 1000;
  private static final int MOST_LEADING_ZEROS = 20;

  /** The digits change log(10) / 2^24 above a whole number of their thousandths. */
  private static final int OFFSET_BITS = 24;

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
        String text = format(value.withPrecision(precision + 96), digits);
        if (text != null) {
          return text;
        }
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

  /**
   * Returns null if the ball does not decide the digits. They change at an irrational offset from
   * the decimals, so that a narrower ball does, and the text is the same from any enclosure.
   */
  private static @Nullable String format(Ball value, int digits) {
    Ball logTen = Ball.of(10, value.precision()).log();
    Ball log = value.log();
    long exponent = log.midpoint().divide(logTen).floor(0).longValueExact();
    Ball scaled =
        log.add(logTen.multiply(digits + 2 - exponent))
            .exp()
            .subtract(logTen.scaleByTwo(-OFFSET_BITS));
    if (!scaled.floor(0).add(BigInteger.ONE).equals(scaled.ceiling(0))) {
      return null;
    }
    BigDecimal leading =
        new BigDecimal(scaled.ceiling(0), digits + 2).round(new MathContext(digits));
    exponent += leading.precision() - leading.scale() - 1;
    BigDecimal mantissa = new BigDecimal(leading.unscaledValue(), leading.precision() - 1);
    return exponent >= -MOST_LEADING_ZEROS
        ? mantissa.scaleByPowerOfTen((int) exponent).toPlainString()
        : mantissa.toPlainString() + "e" + exponent;
  }
}
