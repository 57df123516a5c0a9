package dev.exactdraw.spark;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.SqlArgument;
import dev.exactdraw.sql.SqlFunction;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A call of one of the scalar functions. A Catalyst expression, unlike a UDF, can take any number
 * of arguments and check them when the query is planned. It is public because Spark copies it by
 * reflection.
 */
@Internal
public final class CallExpression extends Expression implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SqlFunction function;
  private final Seq<Expression> children;
  private transient @Nullable CallEvaluator interpreter;

  /** The parameters are the product's elements, as Spark expects of an expression. */
  public CallExpression(SqlFunction function, Seq<Expression> children) {
    this.function = function;
    this.children = children.toVector();
  }

  @Override
  public DataType dataType() {
    return SparkTypes.dataType(function.resultType());
  }

  /**
   * Throws instead of returning a failure. The optimizer asks again once more arguments are
   * constant, and would report a failure then as a fault of its own.
   */
  @Override
  public TypeCheckResult checkInputDataTypes() {
    List<SqlArgument> described =
        arguments().stream().map(a -> SparkTypes.describe(a.dataType(), constantText(a))).toList();
    try {
      function.check(described);
    } catch (IllegalArgumentException e) {
      CallExpression.<RuntimeException>refuse(String.valueOf(e.getMessage()));
    }
    return super.checkInputDataTypes();
  }

  /** Spark's AnalysisException is checked in Java, and Scala's methods declare none. */
  @SuppressWarnings("unchecked")
  private static <E extends Exception> void refuse(String message) throws E {
    throw (E)
        new AnalysisException(
            "USER_RAISED_EXCEPTION",
            new scala.collection.immutable.Map.Map1<>("errorMessage", message));
  }

  private static @Nullable String constantText(Expression argument) {
    if (!(argument.dataType() instanceof StringType) || !argument.foldable()) {
      return null;
    }
    try {
      return Objects.toString(argument.eval(InternalRow.empty()), null);
    } catch (Exception e) {
      // Some constants have a value only later. Spark reports one that fails when it is used.
      return null;
    }
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    Object[] values = new Object[children.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = children.apply(i).eval(row);
      if (values[i] == null) {
        return null;
      }
    }
    return interpret(values);
  }

  /** The driver's threads may share a plan. */
  private synchronized Object interpret(Object[] values) {
    if (interpreter == null) {
      interpreter = new CallEvaluator(function.name(), values.length);
    }
    return interpreter.apply(values);
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    return CallCode.generate(function, arguments(), dataType(), context, result);
  }

  @Override
  public boolean foldable() {
    return arguments().stream().allMatch(Expression::foldable);
  }

  @Override
  public boolean nullable() {
    return arguments().stream().anyMatch(Expression::nullable);
  }

  @Override
  public boolean nullIntolerant() {
    return true;
  }

  /** Keeps a condition on a draw from moving below the join or filter that drops the bad rows. */
  @Override
  public boolean throwable() {
    return true;
  }

  @Override
  public String prettyName() {
    return function.sqlName();
  }

  @Override
  public Iterator<Object> stringArgs() {
    return SparkTypes.toScala(List.<Object>of(children)).iterator();
  }

  @Override
  public Seq<Expression> children() {
    return children;
  }

  private List<Expression> arguments() {
    return CollectionConverters.asJava(children);
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> newChildren) {
    return new CallExpression(function, newChildren);
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return Objects.checkIndex(index, 2) == 0 ? function : children;
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof CallExpression;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CallExpression call
        && function == call.function
        && arguments().equals(call.arguments());
  }

  @Override
  public int hashCode() {
    return 31 * function.name().hashCode() + children.hashCode();
  }
}
