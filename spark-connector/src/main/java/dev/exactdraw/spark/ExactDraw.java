package dev.exactdraw.spark;

import static org.apache.spark.sql.functions.lit;

import dev.exactdraw.sql.SqlFunction;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.classic.ExpressionUtils;

/**
 * Exact draws that depend only on the seed, the stream name and the key: never on the partitioning
 * or on retries.
 *
 * <pre>{@code
 * ExactDraw.register(spark);
 * spark.sql("SELECT id, exact_draw('poisson(3.7)', 42, 'claims', id) FROM policies");
 *
 * policies.withColumn("claims", ExactDraw.draw("poisson(3.7)", 42, "claims", col("id")));
 * }</pre>
 *
 * <p>One key column is a text, integer or bytes key, and several are a tuple. A NULL argument gives
 * NULL. The {@link Column} helpers serve Java and Scala alike, and need no registration.
 */
public final class ExactDraw {
  private ExactDraw() {}

  /** Registers {@code exact_draw} and the other SQL functions in this session. */
  public static void register(SparkSession spark) {
    for (SqlFunction function : SqlFunction.values()) {
      spark
          .sessionState()
          .functionRegistry()
          .createOrReplaceTempFunction(
              function.sqlName(), arguments -> new CallExpression(function, arguments), "java_udf");
    }
  }

  /** The first draw of each key's stream, as a BIGINT. The distribution's step must be 1. */
  public static Column draw(String distribution, long seed, String stream, Column... key) {
    return draw(lit(distribution), seed, stream, key);
  }

  /** As {@link #draw(String, long, String, Column...)}, with each row's own distribution. */
  public static Column draw(Column distribution, long seed, String stream, Column... key) {
    return call(SqlFunction.EXACT_DRAW, key, distribution, lit(seed), lit(stream));
  }

  /**
   * The first draw of each key's stream times the distribution's step, as a DECIMAL(38, 18). A
   * value that does not fit is an error.
   */
  public static Column value(String distribution, long seed, String stream, Column... key) {
    return value(lit(distribution), seed, stream, key);
  }

  /** As {@link #value(String, long, String, Column...)}, with each row's own distribution. */
  public static Column value(Column distribution, long seed, String stream, Column... key) {
    return call(SqlFunction.EXACT_VALUE, key, distribution, lit(seed), lit(stream));
  }

  /** The first draw of each key's stream, as a DOUBLE. */
  public static Column drawDouble(String distribution, long seed, String stream, Column... key) {
    return drawDouble(lit(distribution), seed, stream, key);
  }

  /** As {@link #drawDouble(String, long, String, Column...)}, with each row's own distribution. */
  public static Column drawDouble(Column distribution, long seed, String stream, Column... key) {
    return call(SqlFunction.EXACT_DOUBLE, key, distribution, lit(seed), lit(stream));
  }

  /** The label of the first draw of each key's stream, or its value as text. */
  public static Column drawText(String distribution, long seed, String stream, Column... key) {
    return drawText(lit(distribution), seed, stream, key);
  }

  /** As {@link #drawText(String, long, String, Column...)}, with each row's own distribution. */
  public static Column drawText(Column distribution, long seed, String stream, Column... key) {
    return call(SqlFunction.EXACT_TEXT, key, distribution, lit(seed), lit(stream));
  }

  /**
   * A distribution whose parameters come from columns, as in {@code law("binomial(?, ?)", col("n"),
   * col("p"))}. A DOUBLE means the shortest decimal that reads back as it.
   */
  public static Column law(String template, Column... numbers) {
    return call(SqlFunction.EXACT_LAW, numbers, lit(template));
  }

  private static Column call(SqlFunction function, Column[] rest, Column... first) {
    List<Expression> arguments =
        Stream.concat(Stream.of(first), Stream.of(rest)).map(ExpressionUtils::expression).toList();
    return ExpressionUtils.column(new CallExpression(function, SparkTypes.toScala(arguments)));
  }
}
