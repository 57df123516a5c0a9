package dev.exactdraw.jobs.table.raw;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What happens to the text of a cell, whatever file it came from. */
public final class Cells {
  private static final int SHOWN_LENGTH = 60;
  private static final int SHOWN_NAMES = 40;

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub-?)?(total[es]?|totaal|sum|summe|gesamt|insgesamt)\\b.{0,30}");
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null");

  private Cells() {}

  /** Says whether a cell reads as the label of a row of totals. */
  public static boolean namesTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Says whether a cell stands for no value. */
  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Drops surrounding spaces, and makes line breaks the same on every system. */
  public static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    String text = cell.substring(start, end);
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Counts the invisible characters that copying and pasting leave behind as spaces too. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\u200B' // zero-width space
        || c == '\uFEFF' // byte-order mark
        || c == '\u001A'; // DOS end of file
  }

  /** Returns the form in which column names are compared. */
  public static String folded(String name) {
    return Normalizer.normalize(clean(name).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  /** Quotes names for a message. */
  public static String listed(List<String> names) {
    return names.stream().limit(SHOWN_NAMES).map(Cells::shown).collect(Collectors.joining(", "))
        + (names.size() > SHOWN_NAMES ? " and " + (names.size() - SHOWN_NAMES) + " more" : "");
  }

  /** Quotes text for a message: short, on one line, and unable to control a terminal. */
  public static String shown(String text) {
    StringBuilder shown = new StringBuilder("'");
    text.codePoints()
        .limit(SHOWN_LENGTH)
        .forEach(
            c -> {
              if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    return shown + (text.codePointCount(0, text.length()) > SHOWN_LENGTH ? "...'" : "'");
  }
}
