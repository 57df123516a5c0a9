package dev.exactdraw.real;

import dev.exactdraw.internal.Limits;
import java.math.BigDecimal;
import org.apache.commons.math3.fraction.BigFraction;

/** Prints a {@link Real} as text that parses back to the same number. */
final class RealText {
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
      case ADD -> infix(value, SUM, " + ", PRODUCT, SUM);
      case SUBTRACT -> infix(value, SUM, " - ", PRODUCT, SUM);
      case MULTIPLY -> infix(value, PRODUCT, "*", POWER, PRODUCT);
      case DIVIDE -> infix(value, PRODUCT, "/", POWER, PRODUCT);
      case POWER -> infix(value, ATOM, "^", ATOM, POWER);
      case NEGATE -> new Printed("-" + print(value.left()).atLeast(POWER), SIGNED);
      case EXP -> new Printed("exp(" + of(value.left()) + ")", ATOM);
      case LOG -> new Printed("log(" + of(value.left()) + ")", ATOM);
      case SQRT -> new Printed("sqrt(" + of(value.left()) + ")", ATOM);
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

  private static String decimal(BigDecimal value) {
    String plain = value.toPlainString();
    return plain.length() <= PLAIN_LENGTH
        ? plain
        : value.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
  }
}
