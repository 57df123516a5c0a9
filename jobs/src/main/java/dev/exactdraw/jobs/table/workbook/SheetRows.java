package dev.exactdraw.jobs.table.workbook;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import dev.exactdraw.real.ShortestDecimal;
import java.io.IOException;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet. A formula is its saved result. */
final class SheetRows implements RawRows {
  /** How a workbook writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(00[01][0-9A-F]|005F)_");

  private final InputFile file;
  private final long firstLine;
  private final @Nullable MessageDigest digest;
  private final ReadableWorkbook book;
  private final Iterator<Row> rows;
  private final Map<String, CellFormat> formats = new HashMap<>();

  SheetRows(InputFile file, SheetLayout layout, @Nullable MessageDigest digest) {
    this.file = file;
    this.firstLine = layout.firstDataLine();
    this.digest = digest;
    try {
      book = Workbook.open(file);
      rows = book.findSheet(layout.sheet()).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException e) {
      throw Workbook.damaged(file, e);
    }
  }

  @Override
  public @Nullable RawRow next() {
    try {
      while (rows.hasNext()) {
        RawRow row = convert(rows.next());
        if (row.line() >= firstLine && row.width() > 0) {
          return row;
        }
      }
    } catch (RuntimeException e) {
      throw Workbook.damaged(file, e);
    }
    file.feed(digest);
    return null;
  }

  private RawRow convert(Row row) {
    List<String> cells = new ArrayList<>(row.getCellCount());
    List<RawRow.@Nullable Stored> stored = new ArrayList<>(row.getCellCount());
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      if (value instanceof BigDecimal written) {
        BigDecimal number = stored(written);
        CellFormat format = formatOf(cell);
        String shown = format.show(number);
        String plain = CellFormat.plain(number);
        cells.add(format.text(number, shown, plain));
        stored.add(new RawRow.Stored(format.isDate() ? null : plain, shown));
      } else {
        cells.add(text(value));
        stored.add(null);
      }
    }
    // Only a row that leaves its number out has a 0.
    long line = Math.max(1, row.getRowNum());
    Limits.check(file.name(), line, cells);
    return new RawRow(line, cells, stored, null);
  }

  /** A cell holds a double, of which some programs write 17 digits: 0.10000000000000001 is 0.1. */
  private static BigDecimal stored(BigDecimal written) {
    return written.scale() == 0 ? written : ShortestDecimal.of(written.doubleValue());
  }

  private CellFormat formatOf(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String code = cell.getDataFormatString();
    return formats.computeIfAbsent(
        id + " " + code, unused -> CellFormat.of(id, code, book.isDate1904()));
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = value == null ? "" : value.toString();
    return Cells.clean(
        text.contains("_x")
            ? ESCAPE
                .matcher(text)
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)))
            : text);
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }
}
