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

  void run(RowParser<?> parser, BiConsumer<Row, InputException> badRows, Progress progress) {
    try (TableReader reader = input.table().read()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        try {
          check(row, parser);
        } catch (InputException e) {
          badRows.accept(row, e);
        }
        progress.advanceTo(reader.nextIndex());
      }
    }
    firstLines.clear();
  }

  private void check(Row row, RowParser<?> parser) {
    Key key = input.keyOf(row);
    RowRecords<?> work = parser.parse(row, key);
    Long firstLine = uniqueKeys ? firstLines.putIfAbsent(key, row.line()) : null;
    if (firstLine != null) {
      repeatedRows.add(row.index());
      throw row.error(input.keyColumns(), "the key is repeated from line " + firstLine);
    }
    if (work.count() > Long.MAX_VALUE - items) {
      throw new IllegalArgumentException(
          input.table().name() + " asks for more than 2^63 - 1 results by line " + row.line());
    }
    goodRows++;
    items += work.count();
    records -= Math.floorDiv(-work.count(), work.batch());
  }
}
