package dev.exactdraw.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.InterpretedOrdering;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Function1;
import scala.collection.Iterator;

/** Sorts one key's rows as Spark's ORDER BY would, with NULL first. */
final class RowSorter {
  private record Entry(Row row, InternalRow order) {}

  private final RowLayout layout;
  private final Function1<Object, Object> toInternal;
  private final InterpretedOrdering ordering;

  RowSorter(RowLayout layout) {
    List<StructField> fields = layout.orderFields();
    this.layout = layout;
    this.toInternal =
        CatalystTypeConverters.createToCatalystConverter(
            new StructType(fields.toArray(StructField[]::new)));
    this.ordering =
        InterpretedOrdering.forSchema(
            SparkTypes.toScala(fields.stream().map(StructField::dataType).toList()));
  }

  /** Returns the rows in order, with those that tie in one list. */
  List<List<Row>> sort(Iterator<Row> rows) {
    List<Entry> entries = new ArrayList<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      entries.add(
          new Entry(row, (InternalRow) toInternal.apply(RowFactory.create(layout.order(row)))));
    }
    entries.sort((a, b) -> ordering.compare(a.order, b.order));
    List<List<Row>> ties = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (i == 0 || ordering.compare(entries.get(i - 1).order, entries.get(i).order) != 0) {
        ties.add(new ArrayList<>(1));
      }
      ties.get(ties.size() - 1).add(entries.get(i).row);
    }
    return ties;
  }
}
