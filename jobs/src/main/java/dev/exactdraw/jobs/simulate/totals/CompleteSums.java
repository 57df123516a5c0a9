package dev.exactdraw.jobs.simulate.totals;

import dev.exactdraw.jobs.simulate.runs.Stretch;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.tuple.Tuple3;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

/** Adds the tasks' sums of one replicate and block, and emits them once every row is in. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class CompleteSums
    extends KeyedProcessFunction<Tuple2<Long, Long>, Tuple3<Long, Long, byte[]>, Stretch> {
  private static final long serialVersionUID = 1L;

  private final Totals totals;
  private transient ValueState<byte[]> soFar;

  CompleteSums(Totals totals) {
    this.totals = totals;
  }

  @Override
  public void open(OpenContext context) {
    soFar = getRuntimeContext().getState(new ValueStateDescriptor<>("sums", byte[].class));
  }

  @Override
  public void processElement(
      Tuple3<Long, Long, byte[]> part, Context context, Collector<Stretch> out) throws IOException {
    Subtotal sums = totals.empty(part.f1);
    sums.add(part.f2);
    byte[] earlier = soFar.value();
    if (earlier != null) {
      sums.add(earlier);
    }
    Timeline timeline = totals.timeline();
    long first = part.f1 * Subtotal.TIMES;
    long times = Math.min(Subtotal.TIMES, timeline.count() - first);
    if (sums.moments() < times * totals.rows()) {
      soFar.update(sums.toBytes());
      return;
    }
    soFar.clear();
    List<Stretch.Moment> moments = new ArrayList<>();
    for (int time = 0; time < times; time++) {
      moments.add(
          new Stretch.Moment(timeline.stepAt(first + time), sums.totals(time, totals.width())));
    }
    out.collect(Stretch.ofTotals(part.f0, moments));
  }
}
