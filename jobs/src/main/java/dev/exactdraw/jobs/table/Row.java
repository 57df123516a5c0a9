package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.number.NumberStyle;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.RawRow;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One data row. If it is short, long or malformed, asking for any cell throws an {@link
 * InputException}, so a caller handles that as it does a bad cell.
 */
public final class Row {
  private static final NumberStyle STORED = NumberStyle.certain(DecimalMark.POINT);

  private final Table table;
  private final String file;
  private final long index;
  private final RawRow raw;
  private final @Nullable String fault;

  Row(Table table, Part part, long index, RawRow raw) {
    this.file = part.file().name();
    this.table = table;
    this.index = index;
    this.raw = raw;
    this.fault = part.shape().fault(raw);
  }

  /** Returns the row's number among the data rows, from 0. */
  public long index() {
    return index;
  }

  /** Returns the line of the file at which the row starts, from 1. */
  public long line() {
    return raw.line();
  }

  /** Returns the cells however many they are, even of a bad row. */
  public List<String> rawCells() {
    return fault == null ? cells() : Collections.unmodifiableList(raw.cells());
  }

  /** Returns one cell for each column. */
  public List<String> cells() {
    requireWellFormed();
    int columns = table.columnNames().size();
    return raw.cells().size() == columns
        ? Collections.unmodifiableList(raw.cells())
        : IntStream.range(0, columns).mapToObj(this::cell).toList();
  }

  /** The same, with these columns as they are shown, which is what makes a key. */
  public List<String> cellsShowing(List<Column> keyColumns) {
    if (raw.stored().isEmpty()) {
      return cells();
    }
    List<String> cells = new ArrayList<>(cells());
    keyColumns.forEach(column -> cells.set(column.index(), shown(column)));
    return cells;
  }

  private String shown(Column column) {
    String text = filled(column, "the key is empty");
    RawRow.Stored stored = raw.storedAt(column.index());
    if (stored == null) {
      return text;
    }
    if (stored.shown() == null) {
      throw error(
          column,
          "a key is what its cell shows, but this cell's format is not one that is read; format the column as text");
    }
    return stored.shown();
  }

  /** Returns a cell's text, which may be empty. */
  public String text(Column column) {
    requireWellFormed();
    return cell(column.index());
  }

  /** Returns a cell's text, and refuses an empty one. */
  public String required(Column column) {
    return filled(column, "the cell is empty");
  }

  /** Returns a cell as a key: not empty, and in Unicode form NFC. */
  public String key(Column column) {
    return Normalizer.normalize(shown(column), Normalizer.Form.NFC);
  }

  /** Returns the exact number in a cell. */
  public BigDecimal number(Column column) {
    String text = filled(column, "the cell is empty; it needs a number");
    RawRow.Stored stored = raw.storedAt(column.index());
    if (stored != null && stored.number() == null) {
      throw error(column, "the cell holds a date or a time; it needs a number");
    }
    try {
      return stored == null
          ? table.style(column).read(text)
          : STORED.read(Objects.requireNonNull(stored.number()));
    } catch (NumberStyle.UnsettledException e) {
      throw error(table.faultOfADoubt(), List.of(column), 0, String.valueOf(e.getMessage()));
    } catch (NumberFormatException e) {
      throw error(column, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the whole number in a cell, and refuses one outside {@code min} to {@code max}. */
  public long integer(Column column, long min, long max) {
    BigDecimal value = number(column);
    if (value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0
        || value.stripTrailingZeros().scale() > 0) {
      throw error(column, "must be a whole number from " + min + " to " + max);
    }
    return value.longValueExact();
  }

  /** Returns the count in a cell. Whatever is wrong with it, the fault is of one kind. */
  public long count(Column column) {
    requireWellFormed();
    try {
      return integer(column, 0, Long.MAX_VALUE);
    } catch (InputException e) {
      throw error(Fault.BAD_COUNT, List.of(column), 0, Fault.BAD_COUNT.words());
    }
  }

  /** Returns an error that names this row's line, a column and its value. */
  public InputException error(Column column, String problem) {
    return error(List.of(column), problem);
  }

  /** Returns an error that names this row's line, and any number of columns with their values. */
  public InputException error(List<Column> columns, String problem) {
    return error(Fault.BAD_CELL, columns, 0, problem);
  }

  private InputException error(Fault kind, List<Column> columns, long earlierLine, String problem) {
    String cells =
        columns.stream()
            .map(c -> "column " + Cells.shown(c.name()) + ", value " + Cells.shown(cell(c.index())))
            .collect(Collectors.joining(" and "));
    List<String> names = columns.stream().map(Column::name).toList();
    return new InputException(kind, file, line(), names, earlierLine, cells, problem);
  }

  /** Returns the error for a key that an earlier line has too. */
  public InputException repeatedKey(List<Column> keyColumns, long firstLine) {
    return error(
        Fault.REPEATED_KEY, keyColumns, firstLine, "the key is repeated from line " + firstLine);
  }

  private String filled(Column column, String problem) {
    String text = text(column);
    if (text.isEmpty()) {
      String place = "column " + Cells.shown(column.name());
      throw new InputException(
          Fault.BAD_CELL, file, line(), List.of(column.name()), 0, place, problem);
    }
    return text;
  }

  private String cell(int place) {
    return place < raw.cells().size() ? raw.cells().get(place) : "";
  }

  private void requireWellFormed() {
    if (fault != null) {
      throw new InputException(Fault.BAD_ROW, file, line(), fault);
    }
  }
}
