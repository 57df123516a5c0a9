package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.ScalarCall;
import dev.exactdraw.sql.SqlFunction;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.functions.ScalarFunction;
import org.apache.flink.table.types.inference.TypeInference;
import org.jspecify.annotations.Nullable;

/**
 * {@code exact_law(template, number...)}: the text of a distribution whose parameters come from
 * columns, as in {@code exact_law('binomial(?, ?)', n, p)}. A DOUBLE means the shortest decimal
 * that reads back as it. A NULL argument gives NULL.
 */
public final class ExactLawFunction extends ScalarFunction {
  private static final long serialVersionUID = 1L;

  private final ScalarCall call = new ScalarCall(SqlFunction.EXACT_LAW);

  /** Called by Flink for each row. */
  public @Nullable String eval(@Nullable Object... arguments) {
    return (String) call.evaluate(arguments);
  }

  @Override
  public TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return call.typeInference(DataTypes.STRING());
  }
}
