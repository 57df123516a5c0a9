package dev.exactdraw.spark;

import dev.exactdraw.sql.ResultType;
import dev.exactdraw.sql.SqlArgument;
import dev.exactdraw.sql.SqlType;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Converts between Spark's types and those of Java and {@code dev.exactdraw.sql}. */
final class SparkTypes {
  private static final Map<DataType, SqlType> PLAIN_TYPES =
      Map.of(
          DataTypes.ByteType, SqlType.INTEGER,
          DataTypes.ShortType, SqlType.INTEGER,
          DataTypes.IntegerType, SqlType.INTEGER,
          DataTypes.LongType, SqlType.INTEGER,
          DataTypes.BinaryType, SqlType.BYTES,
          DataTypes.DoubleType, SqlType.DOUBLE,
          DataTypes.FloatType, SqlType.FLOAT,
          DataTypes.NullType, SqlType.NULL);

  private SparkTypes() {}

  static DataType dataType(ResultType type) {
    return switch (type) {
      case BIGINT -> DataTypes.LongType;
      case DECIMAL -> DataTypes.createDecimalType(ResultType.PRECISION, ResultType.SCALE);
      case DOUBLE -> DataTypes.DoubleType;
      case STRING -> DataTypes.StringType;
    };
  }

  static SqlArgument describe(DataType type, @Nullable String constantText) {
    return new SqlArgument(sqlType(type), type.sql(), constantText);
  }

  static <T> Seq<T> toScala(List<T> list) {
    return CollectionConverters.asScala(list).toList();
  }

  private static SqlType sqlType(DataType type) {
    if (type instanceof StringType) {
      return SqlType.TEXT;
    }
    return type instanceof DecimalType
        ? SqlType.DECIMAL
        : PLAIN_TYPES.getOrDefault(type, SqlType.OTHER);
  }
}
