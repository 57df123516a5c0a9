package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import java.math.BigDecimal;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Prints a {@link Real} as text that parses back to the same number. Checkpoints and manifests
 * store this text and compare it, so it must never change.
 */
@Internal
public final class RealText {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int SIGNED = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;
  private static final int PLAIN_LENGTH = 24;

  private record Printed(String text, int binding) {
    String atLeast(int needed) {
      return binding < needed ? "(" + text + ")" : text;
    }
  }

  private RealText() {}

  static String of(Real value) {
    return print(value).text();
  }

  /** Shows the last operation even if its result is known exactly. */
  static String ofOperation(Real value) {
    return operation(value).text();
  }

  private static Printed print(Real value) {
    BigFraction rational = value.rational();
    return rational == null ? operation(value) : rational(rational);
  }

  private static Printed operation(Real value) {
    return switch (value.operation()) {
      case ADD, TOTAL -> infix(value, SUM, " + ", PRODUCT, SUM);
      case SHARE ->
          new Printed(
              print(value.left()).atLeast(PRODUCT)
                  + "/"
                  + infix(value, SUM, " + ", PRODUCT, SUM).atLeast(ATOM),
              PRODUCT);
      case SUBTRACT -> infix(value, SUM, " - ", PRODUCT, SUM);
      case MULTIPLY -> infix(value, PRODUCT, "*", POWER, PRODUCT);
      case DIVIDE -> infix(value, PRODUCT, "/", POWER, PRODUCT);
      case POWER -> infix(value, ATOM, "^", ATOM, POWER);
      case NEGATE -> new Printed("-" + print(value.left()).atLeast(POWER), SIGNED);
      case EXP -> new Printed("exp(" + of(value.left()) + ")", ATOM);
      case LOG -> new Printed("log(" + of(value.left()) + ")", ATOM);
      case SQRT -> new Printed("sqrt(" + of(value.left()) + ")", ATOM);
      case ABS -> new Printed("sqrt((" + of(value.left()) + ")^2)", ATOM);
      case PI -> new Printed("pi", ATOM);
      case DOUBLE, EXACT -> print(value);
    };
  }

  private static Printed infix(Real value, int left, String symbol, int right, int binding) {
    return new Printed(
        print(value.left()).atLeast(left) + symbol + print(value.right()).atLeast(right), binding);
  }

  private static Printed rational(BigFraction value) {
    BigDecimal decimal = Rationals.toDecimal(value);
    if (decimal != null && decimal.scale() <= Limits.DECIMAL_DIGITS) {
      return new Printed(decimal(decimal), decimal.signum() < 0 ? SIGNED : ATOM);
    }
    // A number may not pass 10^4000, so long parts are scaled down together.
    BigDecimal numerator = new BigDecimal(value.getNumerator());
    BigDecimal denominator = new BigDecimal(value.getDenominator());
    int excess = Math.max(numerator.precision(), denominator.precision()) - Limits.DECIMAL_DIGITS;
    int shift = -Math.max(0, excess);
    String over = decimal(numerator.scaleByPowerOfTen(shift));
    return new Printed(over + "/" + decimal(denominator.scaleByPowerOfTen(shift)), PRODUCT);
  }

  /**
   * The rational that prints as {@code over/under} with its parts scaled down, or null if none
   * does. Such a part may be past the limits for a written number, so the two must be read as one.
   */
  public static @Nullable Real readLongFraction(String over, String under) {
    BigDecimal numerator = new BigDecimal(over);
    BigDecimal denominator = new BigDecimal(under);
    int overDigits = numerator.precision() - numerator.scale();
    int underDigits = denominator.precision() - denominator.scale();
    if (Math.max(overDigits, underDigits) != Limits.DECIMAL_DIGITS
        || Math.min(overDigits, underDigits) < -2 * Limits.DECIMAL_DIGITS
        || denominator.signum() == 0) {
      return null;
    }
    int scale = Math.max(numerator.scale(), denominator.scale());
    BigFraction value =
        new BigFraction(
            numerator.setScale(scale).unscaledValue(), denominator.setScale(scale).unscaledValue());
    if (!RealChecks.isInRange(value) || !rational(value).text().equals(over + "/" + under)) {
      return null;
    }
    if (Rationals.bitLength(value) <= Limits.RATIONAL_BITS) {
      return Real.leaf(value, value);
    }
    BigDecimal written = Rationals.toDecimal(value);
    return written != null && RealChecks.canBeWritten(written) ? Real.of(written) : null;
  }

  private static String decimal(BigDecimal value) {
    String plain = value.toPlainString();
    return plain.length() <= PLAIN_LENGTH
        ? plain
        : value.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
  }
}
