package dev.exactdraw.jobs.input;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.TableReader;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table before its job starts, so that a bad row stops the run before anything is written,
 * and so that the size of the work is known.
 */
public final class RowCheck<T> {
  private final KeyedTable input;
  private final RowParser<T> parser;

  private final @Nullable RepeatedKeys keys;

  /** The rows that are bad only because of an earlier one. The source can tell the others. */
  private final Set<Long> repeatedRows = new HashSet<>();

  private long goodRows;
  private long items;
  private long records;

  /** With {@code uniqueKeys}, a row that repeats a key is a bad row. */
  public RowCheck(KeyedTable input, RowParser<T> parser, boolean uniqueKeys) {
    this.input = input;
    this.parser = parser;
    keys = uniqueKeys && !input.keyColumns().isEmpty() ? new RepeatedKeys(input) : null;
  }

  /** Hands each row to one of the two consumers. Call it once. */
  public CheckedRows<T> run(
      BiConsumer<Row, RowRecords<T>> good,
      BiConsumer<Row, InputException> badRows,
      Progress progress) {
    try (TableReader reader = input.table().read()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        try {
          good.accept(row, check(row));
        } catch (InputException e) {
          if (e.fault() == Fault.DOUBT) {
            throw e; // It is about the whole file, so setting rows aside would hide it.
          }
          badRows.accept(row, e);
        }
        progress.advanceTo(reader.nextIndex());
      }
    }
    return new CheckedRows<>(new GoodRows<>(input, parser, repeatedRows, goodRows), items, records);
  }

  private RowRecords<T> check(Row row) {
    Key key = input.keyOf(row);
    RowRecords<T> work = parser.parse(row, key);
    Long firstLine = keys == null ? null : keys.earlierLine(key, row.line());
    if (firstLine != null) {
      repeatedRows.add(row.index());
      throw row.repeatedKey(input.keyColumns(), firstLine);
    }
    if (work.count() > Long.MAX_VALUE - items) {
      throw new IllegalArgumentException(
          input.table().name() + " asks for more than 2^63 - 1 results by line " + row.line());
    }
    goodRows++;
    items += work.count();
    records -= Math.floorDiv(-work.count(), work.batch());
    return work;
  }
}
