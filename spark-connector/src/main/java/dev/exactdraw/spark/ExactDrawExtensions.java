package dev.exactdraw.spark;

import dev.exactdraw.sql.SqlFunction;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import scala.Tuple3;
import scala.runtime.BoxedUnit;

/**
 * Registers the functions of {@link ExactDraw} in every session, for PySpark and plain SQL: set
 * {@code spark.sql.extensions} to {@code dev.exactdraw.spark.ExactDrawExtensions}.
 */
public final class ExactDrawExtensions implements SparkSessionExtensionsProvider {
  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    for (SqlFunction function : SqlFunction.values()) {
      extensions.injectFunction(
          new Tuple3<>(
              new FunctionIdentifier(function.sqlName()),
              help(function),
              arguments -> new CallExpression(function, arguments)));
    }
    return BoxedUnit.UNIT;
  }

  /** What {@code DESCRIBE FUNCTION} shows. */
  private static ExpressionInfo help(SqlFunction function) {
    String usage = "_FUNC_(" + function.parameters() + ") - " + function.description();
    return new ExpressionInfo(
        ExactDraw.class.getName(), null, function.sqlName(), usage, "", "", "", "", "", "", "");
  }
}
