package dev.exactdraw.jobs.table.header;

import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.raw.RawRow;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the header among the first rows of a table. */
public final class Titles {
  /** How many rows are looked at. */
  public static final int ROWS = 200;

  private static final int TITLE_ROWS = 20;

  private Titles() {}

  /** The header is the first row, unless narrower rows that read as a title stand above one. */
  public static int findHeader(List<RawRow> rows) {
    int widest = 0;
    for (int i = 0; i < Math.min(rows.size() - 1, TITLE_ROWS); i++) {
      RawRow row = rows.get(i);
      if (i > 0 && row.width() > widest && isHeaderUnderTitle(rows, i)) {
        return i;
      }
      widest = Math.max(widest, row.width());
    }
    return 0;
  }

  private static boolean isHeaderUnderTitle(List<RawRow> rows, int place) {
    RawRow row = rows.get(place);
    List<RawRow> above = rows.subList(0, place);
    List<RawRow> below = rows.subList(place + 1, rows.size());
    boolean setApart = row.line() > rows.get(place - 1).line() + 1;
    boolean plainTitle = above.stream().allMatch(Titles::isOneCellOrComment);
    // A row with numbers is more likely data under too short a header, which is an error.
    boolean onlyNames = row.cells().stream().noneMatch(DecimalMark::isNumber);
    boolean startsWithName = !DecimalMark.isNumber(row.cells().get(0));
    return 2 * below.stream().filter(data -> fits(row, data)).count() > below.size()
        && (onlyNames
            ? plainTitle || setApart || isProse(above, row, below.get(0))
            : plainTitle && startsWithName && (setApart || namesYears(row, below.get(0))));
  }

  /** Whether a row's numbers are all years, while those under them are not. */
  public static boolean namesYears(RawRow row, RawRow below) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> DecimalMark.isNumber(row.cells().get(i)))
        .allMatch(
            i ->
                isYear(row.cells().get(i))
                    && !(i < below.cells().size() && isYear(below.cells().get(i))));
  }

  private static boolean isYear(String cell) {
    return cell.matches("(1[89]|2[01])\\d\\d");
  }

  /** Whether a header has a number for a name, above a number: it may be a row of data. */
  public static boolean looksLikeData(RawRow header, RawRow below) {
    return !namesYears(header, below)
        && IntStream.range(0, Math.min(header.width(), below.width()))
            .anyMatch(
                i ->
                    DecimalMark.isNumber(header.cells().get(i))
                        && DecimalMark.isNumber(below.cells().get(i)));
  }

  private static boolean isOneCellOrComment(RawRow row) {
    return row.cells().get(0).startsWith("#")
        || row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
  }

  /** A title with the delimiter in it has spaces too, and the table under it has numbers. */
  private static boolean isProse(List<RawRow> above, RawRow header, RawRow data) {
    return above.stream().allMatch(title -> String.join("", title.cells()).contains(" "))
        && data.cells().stream().anyMatch(DecimalMark::isNumber)
        && data.width() == header.width();
  }

  public static boolean fits(RawRow header, RawRow data) {
    return data.width() <= header.width() && data.cells().size() >= header.width();
  }
}
