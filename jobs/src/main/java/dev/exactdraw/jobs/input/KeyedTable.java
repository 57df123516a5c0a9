package dev.exactdraw.jobs.input;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A table and the columns of its key. With no such column, a row's key is its number. */
public record KeyedTable(Table table, List<Column> keyColumns) implements Serializable {
  static KeyedTable of(Table table, List<String> keyColumnNames) {
    return new KeyedTable(
        table,
        keyColumnNames.isEmpty()
            ? table.findColumn("key").stream().toList()
            : keyColumnNames.stream().map(table::column).toList());
  }

  /** A key is a text, unless the file gives it another type. */
  public ColumnKind kindAt(int place) {
    ColumnKind kind = table.kindAt(place);
    return kind == ColumnKind.UNKNOWN
            && keyColumns.stream().anyMatch(column -> column.index() == place)
        ? ColumnKind.TEXT
        : kind;
  }

  Key keyOf(Row row) {
    List<Key> parts = new ArrayList<>(keyColumns.size());
    for (Column column : keyColumns) {
      String text = row.key(column);
      try {
        parts.add(Key.of(text));
      } catch (IllegalArgumentException e) {
        throw row.error(column, String.valueOf(e.getMessage()));
      }
    }
    return switch (parts.size()) {
      case 0 -> Key.of(row.index());
      case 1 -> parts.get(0);
      default -> Key.tuple(parts);
    };
  }
}
