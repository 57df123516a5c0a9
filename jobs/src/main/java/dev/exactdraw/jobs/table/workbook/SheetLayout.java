package dev.exactdraw.jobs.table.workbook;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.header.Titles;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows are in a workbook.
 *
 * @param firstDataLine the number of the first row that can be data
 */
public record SheetLayout(String sheet, long firstDataLine) implements Layout {
  @Override
  public RawRows open(InputFile file, @Nullable MessageDigest digest) {
    return new SheetRows(file, this, digest);
  }

  /** The first rows, at least one, padded to one length as a CSV of them would be. */
  public List<RawRow> opening(InputFile file) {
    List<RawRow> rows = new ArrayList<>();
    try (RawRows in = open(file, null)) {
      for (RawRow row = in.next(); row != null && rows.size() < Titles.ROWS; row = in.next()) {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(
          Fault.NO_HEADER,
          file.name(),
          0,
          "the sheet "
              + Cells.shown(sheet)
              + " has no header row at or after line "
              + firstDataLine);
    }
    int widest = rows.stream().mapToInt(RawRow::width).max().orElseThrow();
    return rows.stream()
        .map(
            row ->
                new RawRow(
                    row.line(),
                    IntStream.range(0, widest)
                        .mapToObj(i -> i < row.cells().size() ? row.cells().get(i) : "")
                        .toList()))
        .toList();
  }

  @Override
  public String signature() {
    return "xlsx " + firstDataLine + ' ' + sheet;
  }
}
