package dev.exactdraw.jobs.table.number;

import dev.exactdraw.jobs.table.raw.Limits;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways to write a number: each takes the other's mark as a thousands separator. */
public enum DecimalMark {
  POINT("point", "\\.(?<fraction>\\d*)", ","),
  COMMA("comma", ",(?<fraction>\\d+)", "\\.");

  private static final String SPACE = " \\u00A0\\u202F\\u2009";

  private final String word;
  private final Pattern form;

  DecimalMark(String word, String fraction, String separator) {
    this.word = word;
    String thousands =
        "[1-9]\\d{0,2}(?<gap>[" + separator + SPACE + "'\\u2019])\\d{3}(?:\\k<gap>\\d{3})*";
    String lakhs = "[1-9]\\d?(?:" + separator + "\\d\\d)+" + separator + "\\d{3}";
    this.form =
        Pattern.compile(
            "(?<sign>[-+\\u2212])?(?=[.,]?\\d)"
                + ("(?<whole>\\d*|(?:" + thousands + "|" + lakhs + ")(?!.*[eE]))")
                + ("(?:" + fraction + ")?")
                + "(?:[eE](?<exponent>[-+]?0*\\d{1,4}))?"
                + ("(?<percent>[" + SPACE + "]?%)?"));
  }

  /** Says whether the text is a number under either mark. */
  public static boolean isNumber(String text) {
    return POINT.reads(text) || COMMA.reads(text);
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  boolean reads(String text) {
    return text.length() <= Limits.NUMBER_CHARACTERS
        && (isPlain(text) || form.matcher(text).matches());
  }

  /** Most cells are like -12 or 0.5, and long files are read faster without the pattern. */
  private boolean isPlain(String text) {
    int digits = 0;
    int marks = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || this != POINT || ++marks > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** Returns the exact value of the text, or null if it is not a number with this mark. */
  @Nullable BigDecimal read(String text) {
    if (text.length() > Limits.NUMBER_CHARACTERS) {
      return null;
    }
    if (isPlain(text)) {
      return new BigDecimal(text);
    }
    Matcher parts = form.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    StringBuilder plain = new StringBuilder("0");
    parts.group("whole").chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
    String fraction = parts.group("fraction");
    String exponent = parts.group("exponent");
    String sign = parts.group("sign");
    BigDecimal value =
        new BigDecimal(fraction == null ? plain.toString() : plain + "." + fraction)
            .scaleByPowerOfTen(exponent == null ? 0 : Integer.parseInt(exponent))
            .scaleByPowerOfTen(parts.group("percent") == null ? 0 : -2);
    return sign == null || sign.equals("+") ? value : value.negate();
  }

  @Override
  public String toString() {
    return word;
  }
}
