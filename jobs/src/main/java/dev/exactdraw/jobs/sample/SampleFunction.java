package dev.exactdraw.jobs.sample;

import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.RowFormat;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.util.Collector;

/** Draws a request's values from its key's stream, and writes a row for each. */
final class SampleFunction extends SamplingProcessFunction<Key, Request, Lines> {
  private static final long serialVersionUID = 1L;

  private final RowLaws laws;
  private final RowFormat format;

  private transient RecentLaws recent;

  SampleFunction(StreamSpec streams, RowLaws laws, RowFormat format) {
    super(streams);
    this.laws = laws;
    this.format = format;
  }

  @Override
  public void open(OpenContext openContext) throws Exception {
    super.open(openContext);
    recent = new RecentLaws(laws);
  }

  @Override
  protected void processElement(
      Request request, Draws draws, Context context, Collector<Lines> out) {
    if (request.count() == 0) {
      out.collect(
          Lines.of(request.position(), request.cells() + format.delimiter() + format.delimiter()));
      return;
    }
    Distribution law = recent.get(request.law());
    StringBuilder rows = new StringBuilder(request.count() * (request.cells().length() + 16));
    long first = draws.count();
    char delimiter = format.delimiter();
    for (int i = 0; i < request.count(); i++) {
      rows.append(request.cells()).append(delimiter).append(first + i).append(delimiter);
      rows.append(format.drawn(law, draw(draws, law, request.line()))).append('\n');
    }
    if (request.last()) {
      draws.forgetKey();
    }
    out.collect(new Lines(request.position(), request.count(), rows.toString()));
  }

  private static String draw(Draws draws, Distribution law, long line) {
    try {
      return draws.drawText(law);
    } catch (IllegalStateException | ArithmeticException e) {
      // Not as its cause: the user is shown the root cause, and that should name the line.
      var named = new IllegalStateException("line " + line + ": " + e.getMessage());
      named.addSuppressed(e);
      throw named;
    }
  }
}
