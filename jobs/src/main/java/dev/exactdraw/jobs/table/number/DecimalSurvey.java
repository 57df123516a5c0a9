package dev.exactdraw.jobs.table.number;

import static dev.exactdraw.jobs.table.number.DecimalMark.COMMA;
import static dev.exactdraw.jobs.table.number.DecimalMark.POINT;

import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.RawRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Settles each column's decimal mark from the cells that can be read only one way, such as {@code
 * 0,5}. A column that has none follows the file's other columns of numbers.
 */
public final class DecimalSurvey {
  private static final class Evidence {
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
  }

  private static boolean hasThreeDigitsAfterPoint(String cell) {
    return cell.endsWith("%") || cell.lastIndexOf('.') == cell.length() - 4;
  }

  private final List<Evidence> columns = new ArrayList<>();

  public void add(RawRow row) {
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cells().get(i);
      if (!cell.isEmpty() && !row.jsonNumbers().contains(i)) {
        column(i).add(cell);
      }
    }
  }

  private Evidence column(int index) {
    while (columns.size() <= index) {
      columns.add(new Evidence());
    }
    return columns.get(index);
  }

  /**
   * Returns the style of each column, and reports those that are not the plain one.
   *
   * @param semicolons whether those come between the file's cells
   */
  public List<NumberStyle> settle(List<String> names, boolean semicolons, Consumer<String> notes) {
    boolean anyPoints = columns.stream().anyMatch(c -> !c.hasText && c.points > 0);
    boolean anyCommas = columns.stream().anyMatch(c -> !c.hasText && c.commas > 0);
    List<NumberStyle> styles = new ArrayList<>();
    List<String> decimalComma = new ArrayList<>();
    List<String> thousandsComma = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Evidence own = column(i);
      NumberStyle style =
          own.points + own.commas > 0
              ? byOwnCells(own, semicolons)
              : byOtherColumns(anyPoints, anyCommas, semicolons);
      styles.add(style);
      boolean guessed =
          (own.hasAmbiguousComma && style.settlesComma())
              || (style.mark() == COMMA
                  && (own.commas > 0 || (own.hasAmbiguousPoint && style.settlesPoint())));
      if (guessed) {
        (style.mark() == COMMA ? decimalComma : thousandsComma).add(names.get(i));
      }
    }
    if (!decimalComma.isEmpty()) {
      notes.accept("a decimal comma in " + Cells.listed(decimalComma) + " (--decimal)");
    }
    if (!thousandsComma.isEmpty()) {
      notes.accept("commas between thousands in " + Cells.listed(thousandsComma) + " (--decimal)");
    }
    return styles;
  }

  // Spreadsheets write semicolons where the comma is the decimal mark, so only there is 1.234 in
  // doubt by itself. Elsewhere it is the plain form, and one stray 1,5 must not make it 1234.
  private static NumberStyle byOwnCells(Evidence own, boolean semicolons) {
    if (own.commas == 0) {
      return NumberStyle.certain(POINT);
    }
    if (own.points == 0) {
      return new NumberStyle(COMMA, true, semicolons || own.hasPointAsThousands);
    }
    return own.commas > own.points
        ? new NumberStyle(COMMA, false, false)
        : new NumberStyle(POINT, false, !semicolons);
  }

  private static NumberStyle byOtherColumns(
      boolean anyPoints, boolean anyCommas, boolean semicolons) {
    if (anyPoints == anyCommas) {
      return new NumberStyle(POINT, false, !semicolons && !anyCommas);
    }
    return anyPoints ? NumberStyle.certain(POINT) : new NumberStyle(COMMA, true, semicolons);
  }
}
