package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.FlinkValues;
import dev.exactdraw.flink.table.call.ScalarCall;
import dev.exactdraw.sql.ResultType;
import dev.exactdraw.sql.SqlFunction;
import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.functions.FunctionContext;
import org.apache.flink.table.functions.ScalarFunction;
import org.apache.flink.table.types.inference.TypeInference;
import org.jspecify.annotations.Nullable;

/**
 * {@code exact_double(distribution, seed, stream, key...)}: as {@link ExactDrawFunction}, but gives
 * a DOUBLE: the exact law rounded once, or the double nearest to a value on a step.
 */
public final class ExactDoubleFunction extends ScalarFunction {
  private static final long serialVersionUID = 1L;

  private final ScalarCall call = new ScalarCall(SqlFunction.EXACT_DOUBLE);

  @Override
  public void open(FunctionContext context) {
    call.open();
  }

  @Override
  public void close() {
    call.close();
  }

  /** Called by Flink for each row. */
  public @Nullable Double eval(@Nullable Object... arguments) {
    return (Double) call.evaluate(arguments);
  }

  @Override
  public TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return call.typeInference(FlinkValues.dataType(ResultType.DOUBLE));
  }
}
