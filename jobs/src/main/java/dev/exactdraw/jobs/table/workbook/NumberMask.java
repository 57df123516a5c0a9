package dev.exactdraw.jobs.table.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills one section of a number format, such as 00000, "A-"000 or #,##0.00. */
final class NumberMask {
  private NumberMask() {}

  /** Gives null for a fraction, an exponent, or thousands that are left out. */
  static @Nullable String show(List<String> tokens, BigDecimal size) {
    if (tokens.stream().anyMatch(NumberMask::isGeneral)) {
      return tokens.stream()
          .map(token -> isGeneral(token) ? CellFormat.plain(size) : CellFormat.literal(token))
          .collect(Collectors.joining());
    }
    String mask =
        tokens.stream()
            .map(token -> token.length() == 1 ? token : "x")
            .collect(Collectors.joining());
    if (tokens.stream().anyMatch(token -> token.matches("(?i)E[-+]"))
        || mask.matches(".*([0#?]/|,[^0#?]|,$).*")) {
      return null;
    }
    int point = mask.indexOf('.') < 0 ? mask.length() : mask.indexOf('.');
    int places = (int) mask.chars().skip(point).filter(NumberMask::isDigit).count();
    int percents = (int) mask.chars().filter(c -> c == '%').count();
    String digits =
        size.movePointRight(2 * percents).setScale(places, RoundingMode.HALF_UP).toPlainString();
    int end = digits.length() - (places == 0 ? 0 : places + 1);
    return whole(tokens.subList(0, point), digits.substring(0, end).replaceFirst("^0$", ""))
        + fraction(
            tokens.subList(point, tokens.size()), digits.substring(digits.length() - places));
  }

  private static boolean isGeneral(String token) {
    return token.equalsIgnoreCase("General") || token.equals("@");
  }

  private static boolean isDigit(int c) {
    return c == '0' || c == '#' || c == '?';
  }

  private static boolean isDigit(String token) {
    return token.length() == 1 && isDigit(token.charAt(0));
  }

  /** From the right. The first place takes all the digits that are left. */
  private static String whole(List<String> tokens, String digits) {
    int first =
        IntStream.range(0, tokens.size())
            .filter(i -> isDigit(tokens.get(i)))
            .findFirst()
            .orElse(-1);
    boolean grouped = tokens.contains(",");
    StringBuilder shown = new StringBuilder();
    int taken = 0;
    for (int i = tokens.size() - 1; i >= 0; i--) {
      String token = tokens.get(i);
      if (!isDigit(token)) {
        shown.insert(0, token.equals(",") ? "" : CellFormat.literal(token));
        continue;
      }
      int left = digits.length() - taken;
      int count = Math.max(token.equals("0") ? 1 : 0, i == first ? left : Math.min(1, left));
      for (int end = taken + count; taken < end; taken++) {
        shown.insert(0, grouped && taken > 0 && taken % 3 == 0 ? "," : "");
        shown.insert(0, taken < digits.length() ? digits.charAt(digits.length() - 1 - taken) : '0');
      }
    }
    return shown.toString();
  }

  private static String fraction(List<String> tokens, String digits) {
    int needed = digits.replaceFirst("0+$", "").length();
    StringBuilder shown = new StringBuilder();
    int taken = 0;
    for (String token : tokens) {
      if (!isDigit(token)) {
        shown.append(CellFormat.literal(token));
      } else if (taken++ < needed || token.equals("0")) {
        shown.append(digits.charAt(taken - 1));
      }
    }
    return shown.toString();
  }
}
