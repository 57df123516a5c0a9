package dev.exactdraw.flink.table.process;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.functions.TableSemantics;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.RowType;
import org.apache.flink.table.types.logical.utils.LogicalTypeUtils;

/** The columns of a process table function's input, and the places of those that make the key. */
record InputColumns(RowType row, List<Integer> key) implements Serializable {
  static InputColumns of(TableSemantics table) {
    return new InputColumns(
        LogicalTypeUtils.toRowType(table.dataType().getLogicalType()),
        Arrays.stream(table.partitionByColumns()).boxed().toList());
  }

  List<String> names() {
    return row.getFieldNames();
  }

  LogicalType type(int column) {
    return row.getTypeAt(column);
  }

  /** The type of a row that has waited: its times are no longer time attributes. */
  DataType stored() {
    return DataTypes.ROW(IntStream.range(0, row.getFieldCount()).mapToObj(this::field).toList());
  }

  /** The columns that the function passes on itself. Flink puts the key's before them. */
  List<DataTypes.Field> besideKey() {
    return Arrays.stream(placesBesideKey()).mapToObj(this::field).toList();
  }

  int[] placesBesideKey() {
    return IntStream.range(0, row.getFieldCount()).filter(i -> !key.contains(i)).toArray();
  }

  private DataTypes.Field field(int column) {
    return DataTypes.FIELD(
        names().get(column), DataTypes.of(LogicalTypeUtils.removeTimeAttributes(type(column))));
  }
}
