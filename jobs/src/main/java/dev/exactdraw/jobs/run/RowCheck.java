package dev.exactdraw.jobs.run;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.csv.InputException;
import dev.exactdraw.jobs.csv.Row;
import dev.exactdraw.jobs.csv.TableReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Reads a table before its job starts, so that a bad row stops the run before anything is written,
 * and so that the size of the work is known.
 */
final class RowCheck {
  private final KeyedTable input;
  private final boolean uniqueKeys;
  private final Map<Key, Long> firstLines = new HashMap<>();

  /** The rows that are bad only because of an earlier one. The source can tell the others. */
  final HashSet<Long> repeatedRows = new HashSet<>();

  long goodRows;
  long items;
  long records;

  RowCheck(KeyedTable input, boolean uniqueKeys) {
    this.input = input;
    this.uniqueKeys = uniqueKeys && !input.keyColumns().isEmpty();
  }

  <T> void run(
      RowParser<T> parser,
      BiConsumer<Row, RowRecords<T>> good,
      BiConsumer<Row, InputException> badRows,
      Progress progress) {
    try (TableReader reader = input.table().read()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        try {
          good.accept(row, check(row, parser));
        } catch (InputException e) {
          badRows.accept(row, e);
        }
        progress.advanceTo(reader.nextIndex());
      }
    }
    firstLines.clear();
  }

  private <T> RowRecords<T> check(Row row, RowParser<T> parser) {
    Key key = input.keyOf(row);
    RowRecords<T> work = parser.parse(row, key);
    Long firstLine = uniqueKeys ? firstLines.putIfAbsent(key, row.line()) : null;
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
