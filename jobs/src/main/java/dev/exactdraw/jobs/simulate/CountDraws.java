package dev.exactdraw.jobs.simulate;

import dev.exactdraw.flink.DrawTotals;
import dev.exactdraw.jobs.simulate.runs.Stretch;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;

/** Counts what the runs draw, for the last line of standard error. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class CountDraws extends RichMapFunction<Stretch, Stretch> {
  private static final long serialVersionUID = 1L;
  private static final String STREAMS = "exactdraw.simulate.streams";
  private static final String DRAWS = "exactdraw.simulate.draws";
  private static final String BITS = "exactdraw.simulate.bits";

  private transient LongCounter streams;
  private transient LongCounter draws;
  private transient LongCounter bits;

  static DrawTotals totals(Map<String, Object> accumulators) {
    ToLongFunction<String> total = name -> (Long) accumulators.getOrDefault(name, 0L);
    return new DrawTotals(
        total.applyAsLong(STREAMS), total.applyAsLong(DRAWS), total.applyAsLong(BITS), 0);
  }

  @Override
  public void open(OpenContext context) {
    streams = getRuntimeContext().getLongCounter(STREAMS);
    draws = getRuntimeContext().getLongCounter(DRAWS);
    bits = getRuntimeContext().getLongCounter(BITS);
  }

  @Override
  public Stretch map(Stretch stretch) {
    streams.add(stretch.drawn().streams());
    draws.add(stretch.drawn().draws());
    bits.add(stretch.drawn().bits());
    return stretch;
  }
}
