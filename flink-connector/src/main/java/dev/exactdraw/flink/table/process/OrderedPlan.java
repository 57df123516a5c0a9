package dev.exactdraw.flink.table.process;

import dev.exactdraw.internal.Internal;
import java.io.Serializable;
import java.util.function.Consumer;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.functions.FunctionContext;

/** What the planner hands to the tasks of a call that orders its rows. */
@Internal
public record OrderedPlan(StreamPlan stream, StreamArguments arguments, RowOrder order)
    implements Serializable {

  public OrderedRows open(FunctionContext task, Consumer<RowData> output) {
    return new OrderedRows(stream.open(arguments, task), order, stream.columns(), output);
  }
}
