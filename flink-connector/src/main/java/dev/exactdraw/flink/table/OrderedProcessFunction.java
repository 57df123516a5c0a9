package dev.exactdraw.flink.table;

import static java.util.Objects.requireNonNull;

import dev.exactdraw.flink.table.call.StreamFunction;
import dev.exactdraw.flink.table.process.OrderedPlan;
import dev.exactdraw.flink.table.process.OrderedRows;
import dev.exactdraw.flink.table.process.ProcessCall;
import dev.exactdraw.flink.table.process.ProcessSignature;
import dev.exactdraw.flink.table.process.WaitingRows;
import dev.exactdraw.internal.Internal;
import org.apache.flink.table.api.dataview.MapView;
import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.functions.FunctionContext;
import org.apache.flink.table.functions.ProcessTableFunction;
import org.apache.flink.table.functions.SpecializedFunction;
import org.apache.flink.table.functions.UserDefinedFunction;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.types.Row;
import org.jspecify.annotations.Nullable;

/** The body of the functions that order their rows. It is public for Flink's generated code. */
@Internal
public class OrderedProcessFunction extends ProcessTableFunction<RowData>
    implements SpecializedFunction {
  private static final long serialVersionUID = 1L;

  private final StreamFunction function;
  private final @Nullable OrderedPlan plan;
  private transient @Nullable OrderedRows ordered;

  OrderedProcessFunction(StreamFunction function) {
    this(function, null);
  }

  private OrderedProcessFunction(StreamFunction function, @Nullable OrderedPlan plan) {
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
    return new OrderedProcessFunction(function, call.planInOrder(context.getConfiguration()));
  }

  @Override
  public final void open(FunctionContext context) {
    ordered = requireNonNull(plan).open(context, this::collect);
  }

  /** Called by Flink for each row. The plan already holds the arguments after it. */
  public final void eval(
      Context context,
      Row stream,
      Row progress,
      MapView<Long, Long> counts,
      MapView<Row, RowData> rows,
      RowData row,
      @Nullable Object... unusedArguments)
      throws Exception {
    WaitingRows waiting = new WaitingRows(progress, counts, rows);
    requireNonNull(ordered).accept(row, waiting, context.timeContext(Long.class));
  }

  /** Called by Flink when the watermark reaches a millisecond at which rows wait. */
  public final void onTimer(
      OnTimerContext context,
      Row stream,
      Row progress,
      MapView<Long, Long> counts,
      MapView<Row, RowData> rows)
      throws Exception {
    WaitingRows waiting = new WaitingRows(progress, counts, rows);
    requireNonNull(ordered).release(context.timeContext(Long.class).time(), waiting, stream);
  }
}
