package dev.exactdraw.jobs.table.number;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell with a currency sign before or after its number.
 *
 * @param number the rest, with any minus
 */
record Amount(String sign, String number) {
  private static final String SIGN = "((?:[A-Z]{1,2})?\\p{Sc})";
  private static final Pattern FORM =
      Pattern.compile(
          "([-+\\u2212]?)" + SIGN + "\\h*+([-\\u2212.,\\d][^%]*+)|([^%]*\\d)\\h*+" + SIGN);
  private static final int MOST_CHARACTERS = 60;

  static @Nullable Amount of(String cell) {
    if (cell.length() > MOST_CHARACTERS || !hasSign(cell)) {
      return null;
    }
    Matcher parts = FORM.matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    return parts.group(2) != null
        ? new Amount(parts.group(2), parts.group(1) + parts.group(3))
        : new Amount(parts.group(5), parts.group(4));
  }

  private static boolean hasSign(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '$' || (c > 0x7f && Character.getType(c) == Character.CURRENCY_SYMBOL)) {
        return true;
      }
    }
    return false;
  }
}
