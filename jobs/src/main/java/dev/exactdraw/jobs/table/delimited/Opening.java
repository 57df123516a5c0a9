package dev.exactdraw.jobs.table.delimited;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.header.Titles;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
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

  /** Reads from a line on; unless {@code mayHaveTitle}, the first row is the header. */
  static Opening read(InputFile file, DelimitedLayout layout, boolean mayHaveTitle) {
    List<RawRow> rows = new ArrayList<>();
    InputException fault = null;
    try (RawRows in = layout.open(file, null)) {
      long size = 0;
      for (RawRow row = in.next(); row != null; row = in.next()) {
        rows.add(row);
        size += row.cells().stream().mapToLong(cell -> cell.length() + 8L).sum();
        if (rows.size() == Titles.ROWS || (size > Limits.CELL_CHARACTERS && rows.size() > 1)) {
          break;
        }
      }
    } catch (InputException e) {
      fault = e;
    }
    return new Opening(layout.delimiter(), rows, mayHaveTitle ? Titles.findHeader(rows) : 0, fault);
  }

  public RawRow headerRow() {
    return rows.get(header);
  }

  /** Counts the rows that this delimiter makes into a table of two or more columns. */
  long score() {
    if (rows.isEmpty() || headerRow().width() < 2) {
      return 0;
    }
    return rows.stream().skip(header).filter(row -> Titles.fits(headerRow(), row)).count();
  }
}
