package dev.exactdraw.jobs.simulate;

import dev.exactdraw.jobs.input.GoodRows;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.run.Findings;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import dev.exactdraw.jobs.simulate.runs.RowCells;
import dev.exactdraw.jobs.simulate.runs.RunPlan;
import dev.exactdraw.jobs.simulate.runs.RunSource;
import dev.exactdraw.jobs.simulate.runs.Stretch;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import dev.exactdraw.jobs.simulate.summary.Subject;
import dev.exactdraw.jobs.simulate.totals.Totals;
import dev.exactdraw.model.Model;
import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;

/**
 * The Flink job of {@code simulate}.
 *
 * @param written the times of the output
 * @param totals whether the output is summed over the rows
 */
record Simulation(Model model, long replicates, Timeline written, boolean totals) {
  /** Past so many sums for one replicate, those that wait for a row are kept on disk. */
  private static final long MOST_SUMS_ON_HEAP = 1 << 20;

  boolean hasManySums() {
    return totals && written.count() > MOST_SUMS_ON_HEAP / model.program().outputs().size();
  }

  /**
   * Writes the output, and returns the summary's text and its HTML.
   *
   * @param table null if the rows are only numbers
   * @param charts whether the summary follows the outputs over time
   */
  List<String> run(JobRun run, @Nullable GoodRows<RowCells> table, long rows, boolean charts)
      throws IOException {
    long work = work(rows);
    Findings findings = run.findings();
    Subject subject =
        new Subject(
            model,
            rows,
            replicates,
            written.thinned(charts || findings.areKept() ? Subject.MOST_GAPS : 1));
    Timeline summed = totals ? written : subject.timeline();
    List<OutputColumn> outputs = OutputColumn.allOf(model.program());
    // Checkpoints hold the numbers of runs, so a change to this needs a migration.
    long tile = rows > 1 ? Totals.MOST_HELD / (outputs.size() + 4) / summed.count() : replicates;
    RunPlan plan =
        new RunPlan(
            model,
            run.streams(),
            table,
            rows,
            replicates,
            Math.max(1, Math.min(tile, replicates)),
            written);

    DataStream<Stretch> source =
        run.env()
            .fromSource(
                new RunSource(plan), WatermarkStrategy.noWatermarks(), "Simulate", Stretch.TYPE)
            .uid("simulate");
    DataStream<Stretch> runs =
        run.showProgress(source, work, Stretch::work)
            .map(new CountDraws(), Stretch.TYPE)
            .name("Count draws")
            .uid("draws");
    run.totalsFrom(CountDraws::totals);
    DataStream<Stretch> sums = runs;
    if (rows > 1 && (totals || subject.isOfTotals())) {
      List<OutputColumn> numbers = outputs.stream().filter(OutputColumn::isNumber).toList();
      sums = new Totals(numbers, outputs.size(), summed, rows).of(runs);
    }
    subject.describe(subject.isOfTotals() ? sums : runs, findings.sender());

    WriteStretches writer = new WriteStretches(model, written, replicates, totals, run.format());
    run.write(
        totals ? writer.columns() : run.keyAnd(writer.columns()),
        (totals ? sums : runs).flatMap(writer, Lines.TYPE).name("Format").uid("format"),
        (totals ? Math.min(1, rows) : rows) * replicates * written.count());
    return findings.receive();
  }

  private long work(long rows) {
    try {
      return Math.multiplyExact(Math.multiplyExact(rows, replicates), written.last() + 1);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("rows times replicates times steps must be below 2^63", e);
    }
  }
}
