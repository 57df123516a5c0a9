package dev.exactdraw.jobs.table.number;

import static dev.exactdraw.jobs.table.number.DecimalMark.COMMA;
import static dev.exactdraw.jobs.table.number.DecimalMark.POINT;

/** What the cells of one column show of their decimal mark. */
final class Evidence {
  long points;
  long commas;
  boolean hasText;
  boolean hasPointAsThousands;
  boolean hasAmbiguousComma;
  boolean hasAmbiguousPoint;

  void add(String cell) {
    boolean comma = cell.indexOf(',') >= 0;
    boolean point = cell.indexOf('.') >= 0;
    char last = cell.charAt(cell.length() - 1);
    if (!(Character.isDigit(last) || last == '%') || Character.isLetter(cell.charAt(0))) {
      hasText = true;
    } else if (comma || point) {
      boolean asPoint = POINT.reads(cell);
      // Without a comma, only points between thousands could be read that way.
      boolean asComma = (comma || hasThreeDigitsAfterPoint(cell)) && COMMA.reads(cell);
      hasText |= !asPoint && !asComma;
      points += asPoint && !asComma ? 1 : 0;
      commas += asComma && !asPoint ? 1 : 0;
      hasPointAsThousands |= asComma && !asPoint && point;
      hasAmbiguousComma |= asPoint && asComma && comma;
      hasAmbiguousPoint |= asPoint && asComma && point;
    }
  }

  private static boolean hasThreeDigitsAfterPoint(String cell) {
    return cell.endsWith("%") || cell.lastIndexOf('.') == cell.length() - 4;
  }

  void join(Evidence other) {
    points += other.points;
    commas += other.commas;
    hasText |= other.hasText;
    hasPointAsThousands |= other.hasPointAsThousands;
    hasAmbiguousComma |= other.hasAmbiguousComma;
    hasAmbiguousPoint |= other.hasAmbiguousPoint;
  }

  boolean hasAny() {
    return points + commas > 0;
  }

  // Spreadsheets write semicolons where the comma is the decimal mark, so only there is 1.234 in
  // doubt by itself. Elsewhere it is the plain form, and one stray 1,5 must not make it 1234.
  NumberStyle style(boolean semicolons) {
    if (commas == 0) {
      return NumberStyle.certain(POINT);
    }
    if (points == 0) {
      return new NumberStyle(COMMA, true, semicolons || hasPointAsThousands, "");
    }
    return commas > points
        ? new NumberStyle(COMMA, false, false, "")
        : new NumberStyle(POINT, false, !semicolons, "");
  }
}
