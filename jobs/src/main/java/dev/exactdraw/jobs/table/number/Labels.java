package dev.exactdraw.jobs.table.number;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out whether a column's cells with a point could all be dates, versions or item numbers. */
final class Labels {
  private static final Pattern NAME =
      Pattern.compile(
          "(?iu)(.*[^\\p{L}])?(pos|position|item|artikel|ver|version|release|no|nr|id|code|section|chapter"
              + "|date|datum|day|tag|month|monat|mois|period|periode|quarter|week)([^\\p{L}].*)?");
  private static final Pattern TWO_PARTS = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})");

  private boolean twoParts = true;
  private boolean leadingZero;
  private boolean dates = true;
  private boolean outline = true;
  private int major;
  private int minor;

  /** Takes each cell that has a point. */
  void add(String cell) {
    Matcher parts = twoParts ? TWO_PARTS.matcher(cell) : null;
    twoParts = parts != null && parts.matches();
    if (parts == null || !twoParts) {
      return;
    }
    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(parts.group(2));
    leadingZero |= parts.group(1).length() > 1 && cell.startsWith("0");
    dates &=
        (first >= 1 && first <= 53 && isYear(second))
            || (isYear(first) && second >= 1 && second <= 53)
            || (first >= 1
                && first <= 31
                && second >= 1
                && second <= 12
                && parts.group(2).length() == 2);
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

  private static boolean isYear(int number) {
    return number >= 1900 && number <= 2100;
  }

  boolean mayBe(String columnName) {
    return twoParts && (leadingZero || dates || outline || NAME.matcher(columnName).matches());
  }
}
