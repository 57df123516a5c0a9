package dev.exactdraw.flink.table.process;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.flink.table.data.DecimalData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.RowData.FieldGetter;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.LogicalTypeRoot;
import org.apache.flink.table.types.logical.utils.LogicalTypeChecks;
import org.jspecify.annotations.Nullable;

/** The order that {@code order_by} names: a time, then columns that break its ties. */
record RowOrder(InputColumns input, List<Integer> columns) implements Serializable {
  static RowOrder of(InputColumns input, List<String> named) {
    if (named.isEmpty() || !input.names().containsAll(named)) {
      throw new IllegalArgumentException(
          "order_by must name some of the columns " + input.names() + ", not " + named + ".");
    }
    RowOrder order = new RowOrder(input, named.stream().map(input.names()::indexOf).toList());
    LogicalType time = input.type(order.timeColumn());
    if (!time.isAnyOf(
        LogicalTypeRoot.TIMESTAMP_WITHOUT_TIME_ZONE,
        LogicalTypeRoot.TIMESTAMP_WITH_LOCAL_TIME_ZONE)) {
      throw order.wrongType(order.timeColumn(), "a TIMESTAMP or TIMESTAMP_LTZ, as it comes first");
    }
    for (int column : order.columns) {
      if (LogicalTypeChecks.isProctimeAttribute(input.type(column))) {
        throw order.wrongType(column, "the same in every run, which processing time is not");
      }
      order.valueOrder(column);
    }
    return order;
  }

  /** Refuses an {@code on_time} column that is not the one ordered by. It is -1 if left out. */
  void checkTimeColumn(int onTime) {
    if (onTime >= 0 && onTime != timeColumn()) {
      throw new IllegalArgumentException(
          "on_time must name '" + timeName() + "', the first column of order_by.");
    }
  }

  String timeName() {
    return input.names().get(timeColumn());
  }

  List<String> names() {
    return columns.stream().map(input.names()::get).toList();
  }

  @Nullable TimestampData time(RowData row) {
    int column = timeColumn();
    return row.isNullAt(column)
        ? null
        : row.getTimestamp(column, LogicalTypeChecks.getPrecision(input.type(column)));
  }

  /** Ascending, with NULL last. */
  Comparator<RowData> comparator() {
    return columns.stream().map(this::byColumn).reduce(Comparator::thenComparing).orElseThrow();
  }

  private int timeColumn() {
    return columns.get(0);
  }

  private Comparator<RowData> byColumn(int column) {
    FieldGetter getter = RowData.createFieldGetter(input.type(column).copy(true), column);
    return Comparator.comparing(getter::getFieldOrNull, Comparator.nullsLast(valueOrder(column)));
  }

  private Comparator<Object> valueOrder(int column) {
    return switch (input.type(column).getTypeRoot()) {
      case CHAR, VARCHAR ->
          Comparator.comparing(text -> ((StringData) text).toBytes(), Arrays::compareUnsigned);
      case BINARY, VARBINARY -> Comparator.comparing(byte[].class::cast, Arrays::compareUnsigned);
      case BOOLEAN -> Comparator.comparing(Boolean.class::cast);
      case TINYINT, SMALLINT, INTEGER, BIGINT, DATE, TIME_WITHOUT_TIME_ZONE ->
          Comparator.comparingLong(number -> ((Number) number).longValue());
      case FLOAT, DOUBLE -> Comparator.comparingDouble(number -> ((Number) number).doubleValue());
      case DECIMAL -> Comparator.comparing(DecimalData.class::cast);
      case TIMESTAMP_WITHOUT_TIME_ZONE, TIMESTAMP_WITH_LOCAL_TIME_ZONE ->
          Comparator.comparing(TimestampData.class::cast);
      default -> throw wrongType(column, "a number, text, bytes, a BOOLEAN, a date or a time");
    };
  }

  private IllegalArgumentException wrongType(int column, String expected) {
    return new IllegalArgumentException(
        "The order_by column '"
            + input.names().get(column)
            + "' has the type "
            + input.type(column).copy(true).asSummaryString()
            + ", but must be "
            + expected
            + ".");
  }
}
