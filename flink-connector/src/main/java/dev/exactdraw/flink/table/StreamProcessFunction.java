package dev.exactdraw.flink.table;

import static java.util.Objects.requireNonNull;

import dev.exactdraw.flink.table.call.StreamFunction;
import dev.exactdraw.flink.table.process.ProcessCall;
import dev.exactdraw.flink.table.process.ProcessRows;
import dev.exactdraw.flink.table.process.ProcessSignature;
import dev.exactdraw.flink.table.process.StreamArguments;
import dev.exactdraw.flink.table.process.StreamPlan;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowStreams.Outcome;
import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.functions.FunctionContext;
import org.apache.flink.table.functions.ProcessTableFunction;
import org.apache.flink.table.functions.SpecializedFunction;
import org.apache.flink.table.functions.UserDefinedFunction;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.types.ColumnList;
import org.apache.flink.types.Row;
import org.jspecify.annotations.Nullable;

/** The body of the functions that draw as rows arrive. It is public for Flink's generated code. */
@Internal
public class StreamProcessFunction extends ProcessTableFunction<Row>
    implements SpecializedFunction {
  private static final long serialVersionUID = 1L;

  private final StreamFunction function;
  private final @Nullable StreamPlan plan;
  private transient @Nullable FunctionContext task;
  private transient @Nullable ProcessRows rows;

  StreamProcessFunction(StreamFunction function) {
    this(function, null);
  }

  private StreamProcessFunction(StreamFunction function, @Nullable StreamPlan plan) {
    this.function = function;
    this.plan = plan;
  }

  @Override
  public final TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return ProcessSignature.of(function, plan != null);
  }

  @Override
  public final UserDefinedFunction specialize(SpecializedContext context) {
    ProcessCall call = new ProcessCall(function, context.getCallContext());
    return new StreamProcessFunction(function, call.planInArrivalOrder(context.getConfiguration()));
  }

  @Override
  public final void open(FunctionContext context) {
    task = context;
  }

  /** Called by Flink for each row. The arguments after the row are the same in every call. */
  public final void eval(
      Context context,
      Row state,
      RowData row,
      @Nullable Number seed,
      @Nullable String streamName,
      @Nullable String law,
      @Nullable ColumnList lawColumn,
      @Nullable Number epsilon,
      @Nullable Boolean keepErrors) {
    if (rows == null) {
      StreamArguments arguments =
          StreamArguments.of(seed, streamName, law, lawColumn, epsilon, keepErrors);
      rows = requireNonNull(plan).open(arguments, requireNonNull(task));
    }
    Outcome outcome = rows.draw(state, row);
    collect(Row.of(outcome.number(), outcome.value(), outcome.error()));
  }
}
