package dev.exactdraw.flink.table.call;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.ResultType;
import dev.exactdraw.sql.SqlArgument;
import dev.exactdraw.sql.SqlText;
import dev.exactdraw.sql.SqlType;
import java.math.BigDecimal;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.data.DecimalData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import org.jspecify.annotations.Nullable;

/** Converts between Flink's SQL types and values and those of {@code dev.exactdraw.sql}. */
@Internal
public final class FlinkValues {
  private FlinkValues() {}

  public static DataType dataType(ResultType type) {
    return switch (type) {
      case BIGINT -> DataTypes.BIGINT();
      case DECIMAL -> DataTypes.DECIMAL(ResultType.PRECISION, ResultType.SCALE);
      case DOUBLE -> DataTypes.DOUBLE();
      case STRING -> DataTypes.STRING();
    };
  }

  public static SqlArgument describe(LogicalType type, @Nullable String constantText) {
    return new SqlArgument(sqlType(type), type.copy(true).asSummaryString(), constantText);
  }

  /** Takes Flink's internal form, because its own conversion would repair malformed text. */
  public static Object toJava(Object internal) {
    if (internal instanceof StringData text) {
      return SqlText.decode(text.toBytes());
    }
    return internal instanceof DecimalData decimal ? decimal.toBigDecimal() : internal;
  }

  /** Gives a drawn value or an error in Flink's internal form. */
  public static @Nullable Object toInternal(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return DecimalData.fromBigDecimal(decimal, ResultType.PRECISION, ResultType.SCALE);
    }
    return value instanceof String text ? StringData.fromString(text) : value;
  }

  private static SqlType sqlType(LogicalType type) {
    return switch (type.getTypeRoot()) {
      case CHAR, VARCHAR -> SqlType.TEXT;
      case TINYINT, SMALLINT, INTEGER, BIGINT -> SqlType.INTEGER;
      case BINARY, VARBINARY -> SqlType.BYTES;
      case DECIMAL -> SqlType.DECIMAL;
      case DOUBLE -> SqlType.DOUBLE;
      case FLOAT -> SqlType.FLOAT;
      case NULL -> SqlType.NULL;
      default -> SqlType.OTHER;
    };
  }
}
