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
 * {@code exact_draw(distribution, seed, stream, key...)}: the first draw of the key's stream, as a
 * BIGINT.
 *
 * <pre>{@code
 * CREATE FUNCTION exact_draw AS 'dev.exactdraw.flink.table.ExactDrawFunction';
 * SELECT id, exact_draw('poisson(3.7)', 42, 'claims', id) FROM policies;
 * }</pre>
 *
 * <p>One key argument is a text, integer or bytes key, and several are a tuple. A NULL argument
 * gives NULL. For a step other than 1, use {@link ExactValueFunction}.
 */
public final class ExactDrawFunction extends ScalarFunction {
  private static final long serialVersionUID = 1L;

  private final ScalarCall call = new ScalarCall(SqlFunction.EXACT_DRAW);

  @Override
  public void open(FunctionContext context) {
    call.open();
  }

  @Override
  public void close() {
    call.close();
  }

  /** Called by Flink for each row. */
  public @Nullable Long eval(@Nullable Object... arguments) {
    return (Long) call.evaluate(arguments);
  }

  @Override
  public TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return call.typeInference(FlinkValues.dataType(ResultType.BIGINT));
  }
}
