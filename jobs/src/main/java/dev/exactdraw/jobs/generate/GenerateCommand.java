package dev.exactdraw.jobs.generate;

import dev.exactdraw.Distributions;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.source.Draw;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.run.JobOptions;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.run.JobRunner;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code generate} command. */
@Internal
@Command(
    name = "generate",
    description = {
      "Draw N values for each of the integer keys 0 to K-1 (a Flink job).",
      "Prints 'key', 'draw' (the key's draw number, from 0) and 'value'."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"%nExample:", "  exactdraw generate 'poisson(3.7)' --keys 1000 --draws 10 --seed 42"})
public final class GenerateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIST", description = "Such as 'poisson(3.7)'; see 'exactdraw list'.")
  String distribution;

  @Option(names = "--keys", required = true, paramLabel = "K", description = "How many keys.")
  long keys;

  @Option(names = "--draws", required = true, paramLabel = "N", description = "Draws for each key.")
  long draws;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "At most this many draws a second, over all keys (default: no limit).")
  @Nullable Long rate;

  @Mixin OutputOptions output;
  @Mixin JobOptions job;

  @Override
  public Integer call() {
    Ranges.check("--keys", keys, 1, Long.MAX_VALUE);
    Ranges.check("--draws", draws, 1, Long.MAX_VALUE / keys);
    if (rate != null) {
      Ranges.check("--rate", rate, 1, Long.MAX_VALUE);
    }
    Distribution law = Distributions.parse(distribution);
    return new JobRunner(job).output(output).run(run -> generate(run, law));
  }

  private void generate(JobRun run, Distribution law) {
    DrawSource source = DrawSource.bounded(run.streams(), law, keys, draws);
    if (rate != null) {
      source = source.withRateLimit(rate.doubleValue());
    }
    DataStream<Draw> values =
        run.env().fromSource(source, WatermarkStrategy.noWatermarks(), "Draw").uid("draw");
    DataStream<Lines> lines =
        run.showProgress(values, keys * draws)
            .map(new DrawRows(draws, law, run.format()), Lines.TYPE)
            .name("Format")
            .uid("format");
    run.totalsFrom(DrawRows::totals);
    run.write(
        new Columns(
            List.of("key", "draw", "value"),
            List.of(ColumnKind.TYPED, ColumnKind.TYPED, ColumnKind.of(law))),
        lines,
        keys * draws);
  }
}
