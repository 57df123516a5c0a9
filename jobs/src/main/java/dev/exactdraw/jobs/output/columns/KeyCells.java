package dev.exactdraw.jobs.output.columns;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.table.Column;
import java.util.ArrayList;
import java.util.List;

/** Rows of output that open with the key of an input row. */
public final class KeyCells {
  private KeyCells() {}

  /** The key columns, or {@code row} if there are none, then the job's own columns. */
  public static List<String> header(List<Column> keyColumns, String... own) {
    List<String> keyNames =
        keyColumns.isEmpty() ? List.of("row") : keyColumns.stream().map(Column::name).toList();
    List<String> header = new ArrayList<>(ColumnNames.beside(keyNames, List.of(own)));
    header.addAll(List.of(own));
    return header;
  }

  /** The key's cells, then the job's own. */
  public static List<String> row(Key key, Object... own) {
    List<String> cells = new ArrayList<>();
    Object value = key.value();
    if (value instanceof List<?> parts) {
      parts.forEach(part -> cells.add(((Key) part).value().toString()));
    } else {
      cells.add(value.toString());
    }
    for (Object cell : own) {
      cells.add(cell.toString());
    }
    return cells;
  }
}
