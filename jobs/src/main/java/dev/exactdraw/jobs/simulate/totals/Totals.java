package dev.exactdraw.jobs.simulate.totals;

import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import dev.exactdraw.jobs.simulate.runs.Stretch;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import java.io.Serializable;
import java.util.List;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.tuple.Tuple3;
import org.apache.flink.streaming.api.datastream.DataStream;

/**
 * Sums the runs of each replicate over its rows: first within each task, and then by key.
 *
 * @param columns the outputs that are summed
 * @param width how many values a moment has
 */
public record Totals(List<OutputColumn> columns, int width, Timeline timeline, long rows)
    implements Serializable {
  /** The sums that a task holds before it passes them on. */
  public static final int MOST_HELD = 1 << 16;

  public DataStream<Stretch> of(DataStream<Stretch> runs) {
    return runs.transform(
            "Add up",
            Types.<Tuple3<Long, Long, byte[]>>TUPLE(
                Types.LONG, Types.LONG, Types.PRIMITIVE_ARRAY(Types.BYTE)),
            new TaskSums(this))
        .uid("task-sums")
        .keyBy(
            part -> Tuple2.of(part.f0, part.f1),
            Types.<Tuple2<Long, Long>>TUPLE(Types.LONG, Types.LONG))
        .process(new CompleteSums(this), Stretch.TYPE)
        .name("Totals")
        .uid("totals");
  }

  Subtotal empty(long block) {
    return new Subtotal(columns, timeline, block);
  }
}
