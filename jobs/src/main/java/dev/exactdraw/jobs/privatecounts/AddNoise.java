package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.csv.RowFormat;
import dev.exactdraw.jobs.run.KeyCells;
import dev.exactdraw.jobs.run.Lines;
import java.math.BigInteger;
import org.apache.flink.util.Collector;

/** Adds one draw of noise to each count. A key comes only once, so it leaves no state. */
final class AddNoise extends SamplingProcessFunction<Key, TrueCount, Lines> {
  private static final long serialVersionUID = 1;

  private final Distribution noise;
  private final RowFormat format;

  AddNoise(StreamSpec streams, Distribution noise, RowFormat format) {
    super(streams);
    this.noise = noise;
    this.format = format;
  }

  @Override
  protected void processElement(TrueCount row, Draws draws, Context context, Collector<Lines> out) {
    BigInteger noisy = BigInteger.valueOf(row.count()).add(draws.drawBig(noise));
    draws.forgetKey();
    out.collect(Lines.of(row.position(), format.line(KeyCells.row(row.key(), noisy))));
  }
}
