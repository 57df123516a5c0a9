package dev.exactdraw.jobs.table.delimited;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a file as one delimiter splits them.
 *
 * @param rows the rows that are not empty
 * @param header the place among them of the header
 * @param fault what stopped the reading early
 */
public record Opening(
    char delimiter, List<RawRow> rows, int header, @Nullable InputException fault) {
  private static final int ROWS = 200;
  private static final int TITLE_ROWS = 20;

  /** Reads from a line on; unless {@code mayHaveTitle}, the first row is the header. */
  static Opening read(
      InputFile file, Charset charset, char delimiter, long firstLine, boolean mayHaveTitle) {
    List<RawRow> rows = new ArrayList<>();
    InputException fault = null;
    try (RawRows in = new DelimitedLayout(charset.name(), delimiter, firstLine).open(file, null)) {
      long size = 0;
      for (RawRow row = in.next(); row != null; row = in.next()) {
        rows.add(row);
        size += row.cells().stream().mapToLong(cell -> cell.length() + 8L).sum();
        if (rows.size() == ROWS || (size > Limits.CELL_CHARACTERS && rows.size() > 1)) {
          break;
        }
      }
    } catch (InputException e) {
      fault = e;
    }
    return new Opening(delimiter, rows, mayHaveTitle ? findHeader(rows) : 0, fault);
  }

  /** The header is the first row, unless narrower rows that read as a title stand above one. */
  private static int findHeader(List<RawRow> rows) {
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
    boolean plainTitle = above.stream().allMatch(Opening::isOneCellOrComment);
    // A row with numbers is more likely data under too short a header, which is an error.
    boolean onlyNames = row.cells().stream().noneMatch(DecimalMark::isNumber);
    boolean startsWithName = !DecimalMark.isNumber(row.cells().get(0));
    return 2 * below.stream().filter(data -> fits(row, data)).count() > below.size()
        && (onlyNames
            ? plainTitle || setApart || isProse(above, row, below.get(0))
            : plainTitle && setApart && startsWithName);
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

  private static boolean fits(RawRow header, RawRow data) {
    return data.width() <= header.width() && data.cells().size() >= header.width();
  }

  public RawRow headerRow() {
    return rows.get(header);
  }

  /** Counts the rows that this delimiter makes into a table of two or more columns. */
  long score() {
    if (rows.isEmpty() || headerRow().width() < 2) {
      return 0;
    }
    return rows.stream().skip(header).filter(row -> fits(headerRow(), row)).count();
  }
}
