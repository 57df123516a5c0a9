package dev.exactdraw.jobs.claims;

import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.RowFormat;
import java.io.IOException;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

/** Emits a year's total once every policy is in. The sum is exact, so its order does not matter. */
final class SumYears extends KeyedProcessFunction<Long, YearLoss, Lines> {
  private static final long serialVersionUID = 1;

  private final long policies;
  private final RowFormat format;
  private transient ValueState<YearLoss> state;

  SumYears(long policies, RowFormat format) {
    this.policies = policies;
    this.format = format;
  }

  @Override
  public void open(OpenContext openContext) {
    state = getRuntimeContext().getState(new ValueStateDescriptor<>("year-loss", YearLoss.class));
  }

  @Override
  public void processElement(YearLoss part, Context context, Collector<Lines> out)
      throws IOException {
    YearLoss earlier = state.value();
    YearLoss sum = earlier == null ? part : earlier.plus(part);
    if (sum.policies() < policies) {
      state.update(sum);
    } else {
      state.clear();
      out.collect(
          Lines.of(sum.year(), format.line(Long.toString(sum.year()), sum.loss().toPlainString())));
    }
  }
}
