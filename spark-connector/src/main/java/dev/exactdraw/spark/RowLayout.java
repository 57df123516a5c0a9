package dev.exactdraw.spark;

import dev.exactdraw.bits.Key;
import dev.exactdraw.internal.Spelling;
import dev.exactdraw.sql.SqlKeys;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.RowOrdering;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Where a processor's rows hold their key, their order and their distribution. */
final class RowLayout implements Serializable {
  private static final long serialVersionUID = 1L;

  private final StructType schema;
  private final int[] key;
  private final int[] order;
  private final int law;

  /** Refuses a column that is missing or of the wrong type. */
  RowLayout(StructType schema, List<String> key, List<String> order, @Nullable String law) {
    this.schema = schema;
    this.key = key.stream().mapToInt(name -> find(schema, name)).toArray();
    this.order = order.stream().mapToInt(name -> find(schema, name)).toArray();
    this.law = law == null ? -1 : find(schema, law);
    for (StructField field : keyFields()) {
      SparkTypes.describe(field.dataType(), null)
          .requireKey("The key column '" + field.name() + "'");
    }
    for (StructField field : orderFields()) {
      if (!RowOrdering.isOrderable(field.dataType())) {
        throw new IllegalArgumentException(
            "The order column '"
                + field.name()
                + "' has the type "
                + field.dataType().sql()
                + ", which Spark cannot sort.");
      }
    }
    if (law != null) {
      DataType type = schema.fields()[this.law].dataType();
      SparkTypes.describe(type, null).requireText("The law column '" + law + "'");
    }
  }

  /** In any letter case, as Spark finds columns, unless one has the very name. */
  private static int find(StructType schema, String name) {
    List<String> names = List.of(schema.fieldNames());
    List<String> matches =
        names.stream()
            .filter(names.contains(name) ? name::equals : name::equalsIgnoreCase)
            .toList();
    if (matches.size() > 1) {
      throw new IllegalArgumentException("Several columns are named '" + name + "'. Rename one.");
    }
    if (matches.isEmpty()) {
      String hint = Spelling.nearest(name, names).map(n -> " Did you mean '" + n + "'?").orElse("");
      throw new IllegalArgumentException(
          "There is no column '" + name + "' in " + names + "." + hint);
    }
    return names.indexOf(matches.get(0));
  }

  StructType schema() {
    return schema;
  }

  List<StructField> keyFields() {
    return Arrays.stream(key).mapToObj(i -> schema.fields()[i]).toList();
  }

  List<StructField> orderFields() {
    return Arrays.stream(order).mapToObj(i -> schema.fields()[i]).toList();
  }

  /** Null if a part of the key is NULL. */
  @Nullable Key key(Row row) {
    Object[] parts = values(row, key);
    return Arrays.asList(parts).contains(null) ? null : SqlKeys.of(parts, 0);
  }

  Object[] order(Row row) {
    return values(row, order);
  }

  /** The row's own distribution if there is a column of them. */
  @Nullable String law(Row row, @Nullable String constant) {
    return law < 0 ? constant : row.getString(law);
  }

  private static Object[] values(Row row, int[] columns) {
    return Arrays.stream(columns).mapToObj(row::get).toArray();
  }
}
