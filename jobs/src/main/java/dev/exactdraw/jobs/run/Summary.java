package dev.exactdraw.jobs.run;

import dev.exactdraw.flink.DrawTotals;
import dev.exactdraw.jobs.engine.RecordCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The last line of a run. */
final class Summary {
  /** Good rows of the input, or -1 if there is none. */
  private long rows = -1;

  private long records;
  private Map<String, Object> accumulators = Map.of();
  private Function<Map<String, Object>, DrawTotals> totals = DrawTotals::of;

  void hasRows(long count) {
    rows = count;
  }

  void hasRecords(long count) {
    records = count;
  }

  /** The records that the job's source has to emit in all. */
  long records() {
    return records;
  }

  void totalsFrom(Function<Map<String, Object>, DrawTotals> reader) {
    totals = reader;
  }

  void endedWith(Map<String, Object> results) {
    accumulators = results;
  }

  Map<String, Object> accumulators() {
    return accumulators;
  }

  String line(boolean secret, long nanos) {
    DrawTotals drawn = totals.apply(accumulators);
    List<String> figures = new ArrayList<>();
    if (rows >= 0) {
      figures.add(counted(rows, "row"));
    }
    if (RecordCounter.newRecords(accumulators) < records) {
      figures.add(counted(drawn.draws(), "draw") + " since the last restore");
    } else {
      figures.add(counted(drawn.keys(), "key"));
      figures.add(counted(drawn.draws(), "draw"));
    }
    if (!secret && drawn.draws() > 0) {
      double bits = (double) drawn.freshBits() / drawn.draws();
      figures.add(String.format(Locale.ROOT, "%.2f fresh bits per draw", bits));
    }
    // The time depends on the noise that was drawn, and on the length of the cells.
    if (!secret) {
      figures.add(String.format(Locale.ROOT, "%.1f s", nanos / 1e9));
    }
    return String.join(", ", figures);
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
