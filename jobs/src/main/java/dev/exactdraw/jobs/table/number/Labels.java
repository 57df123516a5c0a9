package dev.exactdraw.jobs.table.number;

import java.util.regex.Pattern;

/** Finds out whether a column's cells with a point could all be dates, versions or item numbers. */
final class Labels {
  private static final Pattern NAME =
      Pattern.compile(
          "(?iu)(.*[^\\p{L}])?(pos|position|item|artikel|ver|version|release|no|nr|id|code|section|chapter"
              + "|date|datum|day|tag|month|monat|mois|period|periode|quarter|week)([^\\p{L}].*)?");
  private static final int MOST_DIGITS = 4;

  private boolean twoParts = true;
  private boolean leadingZero;
  private boolean dates = true;
  private boolean outline = true;
  private int major;
  private int minor;

  /** Takes each cell that has a point. */
  void add(String cell) {
    int point = cell.indexOf('.');
    int first = twoParts ? part(cell, 0, point) : -1;
    int second = first >= 0 ? part(cell, point + 1, cell.length()) : -1;
    twoParts = second >= 0;
    if (!twoParts) {
      return;
    }
    leadingZero |= point > 1 && cell.startsWith("0");
    dates &=
        (first >= 1 && first <= 53 && isYear(second))
            || (isYear(first) && second >= 1 && second <= 53)
            || (first >= 1
                && first <= 31
                && second >= 1
                && second <= 12
                && cell.length() - point == 3);
    outline &=
        first >= 1 && (first == major ? second == minor || second == minor + 1 : second <= 1);
    major = first;
    minor = second;
  }

  void join(Labels other) {
    twoParts &= other.twoParts;
    leadingZero |= other.leadingZero;
    dates &= other.dates;
    outline &= other.outline;
  }

  /** The number there, or -1 unless it is a few digits. */
  private static int part(String cell, int start, int end) {
    int number = end > start && end - start <= MOST_DIGITS ? 0 : -1;
    for (int i = start; i < end && number >= 0; i++) {
      int digit = cell.charAt(i) - '0';
      number = digit >= 0 && digit <= 9 ? 10 * number + digit : -1;
    }
    return number;
  }

  private static boolean isYear(int number) {
    return number >= 1900 && number <= 2100;
  }

  boolean mayBe(String columnName) {
    return twoParts && (leadingZero || dates || outline || NAME.matcher(columnName).matches());
  }
}
