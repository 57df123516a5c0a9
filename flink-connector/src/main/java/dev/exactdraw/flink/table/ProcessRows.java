package dev.exactdraw.flink.table;

import dev.exactdraw.bits.Key;
import dev.exactdraw.sql.RowStreams;
import dev.exactdraw.sql.RowStreams.Outcome;
import dev.exactdraw.sql.SqlKeys;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.RowData.FieldGetter;
import org.apache.flink.table.functions.TableSemantics;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.types.ColumnList;
import org.apache.flink.types.Row;
import org.jspecify.annotations.Nullable;

/** Reads the key and the distribution of a process table function's rows, and draws for them. */
final class ProcessRows {
  private final RowStreams streams;
  private final List<FieldGetter> keyParts;
  private final int lawColumn;

  ProcessRows(RowStreams streams, TableSemantics table, @Nullable ColumnList lawColumn) {
    this.streams = streams;
    List<LogicalType> types = table.dataType().getLogicalType().getChildren();
    this.keyParts =
        Arrays.stream(table.partitionByColumns())
            .mapToObj(column -> RowData.createFieldGetter(types.get(column), column))
            .toList();
    this.lawColumn =
        lawColumn == null
            ? -1
            : DataType.getFieldNames(table.dataType()).indexOf(lawColumn.getNames().get(0));
  }

  /** Draws from the row's own law if there is a column of them, and updates the key's state. */
  Outcome draw(Row state, RowData row, @Nullable String constantLaw) {
    String law = constantLaw;
    if (lawColumn >= 0 && !row.isNullAt(lawColumn)) {
      law = row.getString(lawColumn).toString();
    }
    Key key;
    try {
      key = keyOf(row);
    } catch (IllegalArgumentException e) {
      return Outcome.refused(String.valueOf(e.getMessage()));
    }
    if (key == null || law == null) {
      return Outcome.NONE;
    }
    RowStreams.Cursor cursor = streams.open(key, (byte[]) state.getField(0));
    Outcome outcome = cursor.draw(law);
    state.setField(0, cursor.state());
    return outcome;
  }

  private @Nullable Key keyOf(RowData row) {
    Object[] parts = new Object[keyParts.size()];
    for (int i = 0; i < parts.length; i++) {
      Object part = keyParts.get(i).getFieldOrNull(row);
      if (part == null) {
        return null;
      }
      parts[i] = FlinkValues.toJava(part);
    }
    return SqlKeys.of(parts, 0);
  }
}
