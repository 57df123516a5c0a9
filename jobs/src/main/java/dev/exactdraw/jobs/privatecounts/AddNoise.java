package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.RowFormat;
import dev.exactdraw.jobs.output.columns.KeyCells;
import java.math.BigInteger;
import org.apache.flink.util.Collector;

/** Adds one draw of noise to each count. A key comes only once, so it leaves no state. */
final class AddNoise<T extends Counts> extends SamplingProcessFunction<Key, T, Lines> {
  private static final long serialVersionUID = 2;

  private final Distribution noise;
  private final int[] drawOrder;
  private final RowFormat format;

  AddNoise(StreamSpec streams, Distribution noise, CountColumns columns, RowFormat format) {
    super(streams);
    this.noise = noise;
    this.drawOrder = columns.drawOrder();
    this.format = format;
  }

  @Override
  protected void processElement(T row, Draws draws, Context context, Collector<Lines> out) {
    Object[] noisy = new Object[drawOrder.length];
    for (int place : drawOrder) {
      noisy[place] = BigInteger.valueOf(row.counts()[place]).add(draws.drawBig(noise));
    }
    draws.forgetKey();
    out.collect(Lines.of(row.position(), format.line(KeyCells.row(row.key(), noisy))));
  }
}
