package dev.exactdraw.jobs.generate;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.DrawTotals;
import dev.exactdraw.flink.source.Draw;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.RowFormat;
import java.util.Map;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;

/** Writes each draw as a row. It also keeps the totals, as a source has no accumulators. */
final class DrawRows extends RichMapFunction<Draw, Lines> {
  private static final long serialVersionUID = 1L;
  private static final String KEYS = "generate.keys";
  private static final String DRAWS = "generate.draws";
  private static final String FRESH_BITS = "generate.fresh-bits";

  private final long drawsPerKey;
  private final Distribution law;
  private final RowFormat format;
  private transient LongCounter keys;
  private transient LongCounter draws;
  private transient LongCounter freshBits;

  DrawRows(long drawsPerKey, Distribution law, RowFormat format) {
    this.drawsPerKey = drawsPerKey;
    this.law = law;
    this.format = format;
  }

  static DrawTotals totals(Map<String, Object> accumulators) {
    return new DrawTotals(
        (Long) accumulators.getOrDefault(KEYS, 0L),
        (Long) accumulators.getOrDefault(DRAWS, 0L),
        (Long) accumulators.getOrDefault(FRESH_BITS, 0L),
        /* handOvers= */ 0);
  }

  @Override
  public void open(OpenContext openContext) {
    keys = getRuntimeContext().getLongCounter(KEYS);
    draws = getRuntimeContext().getLongCounter(DRAWS);
    freshBits = getRuntimeContext().getLongCounter(FRESH_BITS);
  }

  @Override
  public Lines map(Draw draw) {
    keys.add(draw.index() == 0 ? 1L : 0L);
    draws.add(1L);
    freshBits.add(draw.freshBits());
    char delimiter = format.delimiter();
    String value = format.drawn(law, law.textOf(draw.value()));
    return new Lines(
        draw.key() * drawsPerKey + draw.index(),
        1,
        Long.toString(draw.key()) + delimiter + draw.index() + delimiter + value + '\n');
  }
}
