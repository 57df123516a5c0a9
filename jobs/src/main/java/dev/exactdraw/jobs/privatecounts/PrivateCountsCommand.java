package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.input.Rows;
import dev.exactdraw.jobs.input.TableOptions;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.jobs.run.JobOptions;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.run.JobRunner;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.raw.Cells;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.java.functions.KeySelector;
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
  private static final List<String> DELTAS = List.of("1e-6", "1e-9");

  @Spec CommandSpec spec;

  @Option(
      names = "--count-column",
      paramLabel = "NAME",
      description = "The column of the true counts (default: count). Repeat it for several.")
  List<String> countColumns = new ArrayList<>();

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
      description =
          "The most that one person changes the counts, summed over all rows and all count"
              + " columns (default: 1).")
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
    CountColumns columns =
        CountColumns.of(
            countColumns.isEmpty() ? List.of("count") : countColumns,
            run.table(),
            run.keyColumns());
    StreamSpec streams = run.streams(mechanism.streamName(job.seeds().stream()));
    long rows =
        run.wasBegunByFirstRelease()
            ? finishAsBegun(run, streams, mechanism, columns)
            : releaseWithTag(run, streams, mechanism, columns);
    err().print(guarantee(mechanism, rows, columns.columns().size()).toText());
  }

  private long releaseWithTag(
      JobRun run, StreamSpec streams, Mechanism mechanism, CountColumns columns) {
    ReleaseTag hash = new ReleaseTag(run.seed(), columns);
    List<Column> keyColumns = run.keyColumns();
    long lastRow = run.table().rowCount() - 1;
    Rows<TrueCounts> rows =
        run.read(
            columns,
            TypeInformation.of(TrueCounts.class),
            (row, records) -> {
              hash.add(records.maker().make(0, row.index()));
              if (lastRow > 0 && row.index() == lastRow) {
                pointOutTotals(row, keyColumns);
              }
            });
    Key tag = hash.of(streams);
    return addNoise(run, rows, row -> Key.tuple(row.key(), tag), streams, mechanism, columns);
  }

  /** Rows of release 0.1.0 may be out already, and it named a key's stream by the key alone. */
  private long finishAsBegun(
      JobRun run, StreamSpec streams, Mechanism mechanism, CountColumns columns) {
    if (job.seeds().hasSeed()) {
      err()
          .println(
              "Release 0.1.0 began this run, so it has the same noise as any other release that"
                  + " 0.1.0 made with this seed file and these privacy options.");
    }
    Column column = columns.columns().get(0);
    RowParser<TrueCount> parser =
        (row, key) -> {
          long count = row.count(column);
          return RowRecords.of(1, (index, position) -> new TrueCount(key, position, count));
        };
    Rows<TrueCount> rows = run.read(parser, TypeInformation.of(TrueCount.class));
    return addNoise(run, rows, TrueCount::key, streams, mechanism, columns);
  }

  private static <T extends Counts> long addNoise(
      JobRun run,
      Rows<T> rows,
      KeySelector<T, Key> streamKey,
      StreamSpec streams,
      Mechanism mechanism,
      CountColumns columns) {
    DataStream<Lines> lines =
        rows.records()
            .keyBy(streamKey, KeyTypeInfo.INSTANCE)
            .process(new AddNoise<>(streams, mechanism.noise(), columns, run.format()), Lines.TYPE)
            .name("add noise")
            .uid("add-noise");
    run.write(run.keyAnd(Columns.ofNumbers(columns.outputNames())), lines, rows.recordCount());
    return rows.rowCount();
  }

  /** The reader's own notes are withheld. This one depends only on a key, which is public. */
  private void pointOutTotals(Row row, List<Column> keyColumns) {
    if (keyColumns.stream().map(row::text).anyMatch(Cells::namesTotal)) {
      err()
          .println(
              "The last key looks like a row of totals. It is released as any other, so"
                  + " --contribution must count it.");
    }
  }

  private Facts guarantee(Mechanism mechanism, long rows, int columns) {
    Facts facts =
        new Facts("Released " + Figures.count(rows * columns, "noisy count"))
            .add(
                "guarantee",
                mechanism.guarantee()
                    + (columns == 1 ? "" : ", for all " + columns + " columns together"));
    BigDecimal concentration = mechanism.rho();
    if (concentration != null) {
      facts.add(
          "which implies",
          DELTAS.stream()
              .map(
                  delta ->
                      "epsilon = "
                          + ImpliedEpsilon.of(concentration, new BigDecimal(delta)).toPlainString()
                          + " at delta = "
                          + delta)
              .collect(Collectors.joining(", and ", "differential privacy with ", "")));
    }
    String margin = Figures.amount(new BigDecimal(mechanism.errorMargin()));
    return facts
        .add(
            "provided that",
            "the list of keys is public, and one person changes the counts by at most "
                + Figures.count(contribution)
                + " in total"
                + (columns == 1 ? "" : ", summed over all rows and all " + columns + " columns"))
        .add("noise", mechanism.noise().toString())
        .add("95% error margin", "±" + margin + " for each count");
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
