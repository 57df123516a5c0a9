package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of the true counts, in the order of the command and of the output. */
record CountColumns(List<Column> columns) implements RowParser<TrueCounts> {
  static CountColumns of(List<String> names, Table table, List<Column> keyColumns) {
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      // The usual error lists the columns, which in a file without a header are true counts.
      Column column =
          table
              .findColumn(name)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the input has no column '" + name + "'; see --count-column"));
      if (keyColumns.contains(column)) {
        throw new IllegalArgumentException(
            "--count-column is also a key column, and keys are printed without noise");
      }
      if (columns.contains(column)) {
        throw new IllegalArgumentException("--count-column '" + name + "' is given twice");
      }
      columns.add(column);
    }
    return new CountColumns(List.copyOf(columns));
  }

  @Override
  public RowRecords<TrueCounts> parse(Row row, Key key) {
    long[] counts = columns.stream().mapToLong(row::count).toArray();
    return RowRecords.of(1, (index, position) -> new TrueCounts(key, position, counts));
  }

  String[] outputNames() {
    return columns.size() == 1
        ? new String[] {"noisy_count"}
        : columns.stream().map(column -> "noisy_" + column.name()).toArray(String[]::new);
  }

  /** The places of the columns by name, so that their order in the command changes no value. */
  int[] drawOrder() {
    return IntStream.range(0, columns.size())
        .boxed()
        .sorted(Comparator.comparing(place -> columns.get(place).foldedName()))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
