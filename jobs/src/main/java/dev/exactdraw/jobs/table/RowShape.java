package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.raw.RawRow;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The lengths that a row may have.
 *
 * @param fewestCells the least number of cells, empty or not
 * @param columns the number of cells that may hold something
 * @param mostCells the greatest number of cells, empty or not, when the last column is filled
 */
record RowShape(int fewestCells, int columns, int mostCells) implements Serializable {

  /** Returns what is wrong with a row, or null if it can be used. */
  @Nullable String fault(RawRow row) {
    if (row.fault() != null) {
      return row.fault();
    }
    int cells = row.cells().size();
    if (cells < fewestCells) {
      return "the row is short: " + count(cells) + " where the header has " + columns;
    }
    if (row.width() > columns || (row.width() == columns && cells > mostCells)) {
      return "the row is long: "
          + count(row.width() > columns ? row.width() : cells)
          + " where the header has "
          + columns
          + "; quote a cell that holds the delimiter, or see --delimiter and --header-line";
    }
    return null;
  }

  private static String count(int cells) {
    return cells + (cells == 1 ? " cell" : " cells");
  }
}
