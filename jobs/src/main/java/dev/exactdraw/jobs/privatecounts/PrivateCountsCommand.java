package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.csv.Column;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.jobs.run.JobOptions;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.run.JobRunner;
import dev.exactdraw.jobs.run.KeyCells;
import dev.exactdraw.jobs.run.Lines;
import dev.exactdraw.jobs.run.OutputOptions;
import dev.exactdraw.jobs.run.RowParser;
import dev.exactdraw.jobs.run.RowRecords;
import dev.exactdraw.jobs.run.Rows;
import dev.exactdraw.jobs.run.TableOptions;
import java.math.BigDecimal;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code private-counts} command: options, the Flink job's graph, and the guarantee. */
@Internal
@Command(
    name = "private-counts",
    description = "Release a table of counts with exact noise, for differential privacy.",
    sortOptions = false,
    footer = {
      "%nIt refuses --seed and --rejects, and takes a fresh secret unless given --seed-file.",
      "%nExample:",
      "  exactdraw private-counts --input examples/us-county-population.csv --key-column FIPS \\",
      "      --count-column TOT_POP --privacy-rho 0.05"
    })
public final class PrivateCountsCommand implements Callable<Integer> {
  private static final BigDecimal LEAST_PARAMETER = new BigDecimal("1e-30");
  private static final BigDecimal GREATEST_PARAMETER = new BigDecimal("1e6");

  @Spec CommandSpec spec;

  @Option(
      names = "--count-column",
      paramLabel = "NAME",
      description = "The column of the true counts (default: count).")
  String countColumn = "count";

  @Option(
      names = "--privacy-epsilon",
      paramLabel = "E",
      description = "Pure differential privacy, by discrete Laplace noise. This is not --epsilon.")
  @Nullable String epsilon;

  @Option(
      names = "--privacy-rho",
      paramLabel = "RHO",
      description = "Zero-concentrated differential privacy, by discrete Gaussian noise.")
  @Nullable String rho;

  @Option(
      names = "--contribution",
      paramLabel = "C",
      description = "The most that one person changes the counts, in total (default: 1).")
  long contribution = 1;

  @Mixin TableOptions table;
  @Mixin OutputOptions output;
  @Mixin JobOptions job;

  @Override
  public Integer call() {
    Mechanism mechanism = mechanism();
    return new JobRunner(job)
        .input(table)
        .output(output)
        .uniqueKeys()
        .secret()
        .run(run -> release(run, mechanism));
  }

  private Mechanism mechanism() {
    Ranges.check("--contribution", contribution, 1, Long.MAX_VALUE);
    if (epsilon != null && rho == null) {
      return Mechanism.laplace(parameter("--privacy-epsilon", epsilon), contribution);
    }
    if (rho != null && epsilon == null) {
      return Mechanism.gaussian(parameter("--privacy-rho", rho), contribution);
    }
    throw new IllegalArgumentException("give exactly one of --privacy-epsilon and --privacy-rho");
  }

  private static BigDecimal parameter(String option, String text) {
    String refusal = option + " is '" + text + "', but must be a decimal from 1e-30 to 1e6";
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(refusal, e);
    }
    if (value.compareTo(LEAST_PARAMETER) < 0 || value.compareTo(GREATEST_PARAMETER) > 0) {
      throw new IllegalArgumentException(refusal);
    }
    return value;
  }

  private void release(JobRun run, Mechanism mechanism) {
    // The usual error lists the columns, which in a file without a header are true counts.
    Column count =
        run.table()
            .findColumn(countColumn)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the input has no column '" + countColumn + "'; see --count-column"));
    if (run.keyColumns().contains(count)) {
      throw new IllegalArgumentException(
          "--count-column is also a key column, and keys are printed without noise");
    }
    Rows<TrueCount> counts = run.read(countsIn(count), TypeInformation.of(TrueCount.class));
    Facts guarantee = guarantee(mechanism, counts.rowCount());
    var streams = run.streams(mechanism.streamName(job.seeds().stream()));
    DataStream<Lines> lines =
        counts
            .records()
            .keyBy(TrueCount::key, KeyTypeInfo.INSTANCE)
            .process(new AddNoise(streams, mechanism.noise(), run.format()), Lines.TYPE)
            .name("add noise")
            .uid("add-noise");
    run.write(KeyCells.header(run.keyColumns(), "noisy_count"), lines, counts.recordCount());
    spec.commandLine().getErr().print(guarantee.toText());
  }

  private static RowParser<TrueCount> countsIn(Column column) {
    return (row, key) -> {
      long count = row.count(column);
      return RowRecords.of(1, (index, position) -> new TrueCount(key, position, count));
    };
  }

  private Facts guarantee(Mechanism mechanism, long released) {
    String margin = Figures.amount(new BigDecimal(mechanism.errorMargin()));
    return new Facts("Released " + Figures.count(released, "noisy count"))
        .add("guarantee", mechanism.guarantee())
        .add(
            "provided that",
            "the list of keys is public, and one person changes the counts by at most "
                + Figures.count(contribution)
                + " in total")
        .add("noise", mechanism.noise().toString())
        .add("95% error margin", "±" + margin + " for each count");
  }
}
