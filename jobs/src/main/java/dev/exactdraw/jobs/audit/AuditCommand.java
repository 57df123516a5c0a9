package dev.exactdraw.jobs.audit;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Report;
import dev.exactdraw.jobs.report.ReportOption;
import dev.exactdraw.jobs.storage.Inputs;
import dev.exactdraw.jobs.table.InputOptions;
import dev.exactdraw.jobs.table.Table;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code audit} command. */
@Internal
@Command(
    name = "audit",
    description = "Test whether values fit a distribution: our own, or any sampler's.",
    sortOptions = false,
    footer = {
      "%nExit status: 0 for PASS, 1 for FAIL, 2 for bad usage or input.",
      "%nExamples:",
      "  exactdraw audit 'poisson(3.7)' --seed 1 --report audit.html",
      "  exactdraw audit 'normal(0, 1, step=0.01)' --values their-values.txt --round"
    })
public final class AuditCommand implements Callable<Integer> {
  private static final long MAX_DRAWS = 100_000_000_000L;
  private static final List<String> FOR_OUR_STREAM =
      List.of("-n", "--key", "--seed", "--seed-file", "--stream", "--epsilon");
  private static final List<String> FOR_A_FILE =
      List.of("--column", "--round", "--encoding", "--delimiter", "--decimal", "--header-line");

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIST", description = "The distribution, such as 'poisson(3.7)'.")
  String lawText;

  @Option(names = "-n", paramLabel = "N", description = "Values to draw (default: 1e6).")
  long count = 1_000_000;

  @Option(names = "--key", paramLabel = "TEXT", description = "The key (default: default).")
  String key = "default";

  @Option(
      names = "--values",
      paramLabel = "FILE",
      description = "Test these values, one a line, instead of drawing. - is standard input.")
  @Nullable String values;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column to test, if the file has several (default: value).")
  @Nullable String column;

  @Option(
      names = "--round",
      description =
          "Round the file's values to the distribution's step. With no step, each is always read as the nearest double.")
  boolean round;

  @Option(
      names = "--order",
      description = "Also test that the order is random: not sorted, and not serially correlated.")
  boolean order;

  @Option(
      names = "--false-alarm-rate",
      paramLabel = "RATE",
      description = "The greatest chance that a right sampler fails (default: 1e-6).")
  double falseAlarmRate = 1e-6;

  @Mixin ReportOption report;
  @Mixin SeedOptions seeds;
  @Mixin InputOptions input;

  @Override
  public Integer call() {
    checkOptions();
    Distribution law = Distributions.parse(lawText);
    return values == null ? auditOurStream(law) : auditFile(law, values);
  }

  private void checkOptions() {
    for (String option : values == null ? FOR_A_FILE : FOR_OUR_STREAM) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new IllegalArgumentException(
            option + (values == null ? " needs --values" : " cannot be used with --values"));
      }
    }
    Ranges.check("-n", count, 1, MAX_DRAWS);
    if (!(falseAlarmRate >= 1e-15 && falseAlarmRate <= 0.5)) {
      throw new IllegalArgumentException(
          "--false-alarm-rate is " + falseAlarmRate + ", but must be from 1e-15 to 0.5");
    }
    report.check();
  }

  private int auditOurStream(Distribution law) {
    Sampler sampler =
        Sampler.builder().epsilon(seeds.epsilon()).stream(seeds.stream())
            .key(Key.of(key))
            .seed(seeds.seed())
            .build();
    Information information = new Information(law);
    Tally tally = new Tally(new Cells(law), order, information::add);
    try (Progress progress = new Progress(err(), "Drawing", count)) {
      for (long draw = 0; draw < count; draw++) {
        tally.add(sampler.drawOnGrid(law), draw);
        progress.advanceTo(draw + 1);
      }
    }
    return conclude(
        tally, "draw", facts -> information.compare(sampler.state(), seeds.epsilon(), facts));
  }

  private int auditFile(Distribution law, String file) {
    Table table = input.openList(Inputs.find(file), err()::println);
    ValueFile valueFile = new ValueFile(table, column, law, round);
    Tally tally = new Tally(new Cells(law), order);
    try (Progress progress = new Progress(err(), "Reading", table.rowCount())) {
      valueFile.readInto(tally, progress);
    }
    return conclude(tally, "line", facts -> facts.add("values", valueFile.describe()));
  }

  private int conclude(Tally tally, String place, Consumer<Facts> addSource) {
    Tally.Counts counts = tally.finish();
    Verdict verdict = new Verdict(counts, falseAlarmRate);
    Facts facts = verdict.describe(lawText, place);
    addSource.accept(facts);
    spec.commandLine().getOut().print(facts.toText());
    report.write(new Report("Audit of a sampler's values", facts, AuditCharts.of(counts)), seeds);
    return verdict.passed() ? 0 : 1;
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
