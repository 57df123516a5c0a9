package dev.exactdraw.jobs.report;

import dev.exactdraw.internal.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as summaries and reports show them, the same in any locale. */
@Internal
public final class Figures {
  private static final int MAX_PLAIN_DIGITS = 24;

  private Figures() {}

  /** Returns, for example, {@code 1,234,567}. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns, for example, {@code 1 place} or {@code 3,143 places}. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Every digit, in groups of three; a very long number is shown by its first digits. */
  public static String amount(BigDecimal value) {
    if (value.precision() > MAX_PLAIN_DIGITS || Math.abs(value.scale()) > MAX_PLAIN_DIGITS) {
      return scientific(value.round(new MathContext(6)));
    }
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  /** Three significant digits, or a whole number from 100 up. */
  public static String rounded(double value) {
    if (Math.abs(value) >= 100) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    BigDecimal digits = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
    return value == 0 || Math.abs(value) >= 1e-3 ? digits.toPlainString() : scientific(digits);
  }

  /** Returns, for example, {@code 12.3%} for 0.123. */
  public static String percent(double share) {
    return rounded(100 * share) + "%";
  }

  /** Unlike {@link Double#toString}, this gives the same digits on every JDK. */
  static String forPlot(double value) {
    BigDecimal digits = new BigDecimal(value).round(new MathContext(15)).stripTrailingZeros();
    return digits.scale() < 0 && digits.scale() > -10 ? digits.toPlainString() : digits.toString();
  }

  /** Returns, for example, {@code 1.5e-7}. */
  public static String scientific(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    return stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
