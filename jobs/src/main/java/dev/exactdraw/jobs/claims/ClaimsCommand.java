package dev.exactdraw.jobs.claims;

import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.input.Rows;
import dev.exactdraw.jobs.input.TableOptions;
import dev.exactdraw.jobs.input.TemplateOption;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.report.Report;
import dev.exactdraw.jobs.report.ReportOption;
import dev.exactdraw.jobs.run.JobOptions;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.run.JobRunner;
import dev.exactdraw.jobs.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code claims} command: options, the Flink job's graph, and the summary. */
@Internal
@Command(
    name = "claims",
    description = "Simulate the yearly loss of a portfolio of policies, with VaR and TVaR.",
    sortOptions = false,
    footer = {
      "%nTwo books run with one seed and --stream are correlated wherever their keys agree.",
      "Give each its own --stream before you add up their losses.",
      "%nExample, with a made-up severity:",
      "  exactdraw claims --input examples/airline-safety.csv --key-column airline \\",
      "      --frequency 'poisson({incidents_00_14}/15)' --severity 'lognormal(13, 1.5, step=0.01)' \\",
      "      --deductible 100000 --limit 5e7 --years 100000 --seed 1 --report claims.html"
    })
public final class ClaimsCommand implements Callable<Integer> {
  /** The summary sorts every year's total in memory. */
  private static final long MAX_YEARS = 10_000_000;

  @Spec CommandSpec spec;

  @Option(
      names = "--frequency",
      required = true,
      paramLabel = "TEMPLATE",
      description = "A policy's number of claims in a year, such as 'poisson({rate})'.")
  String frequency;

  @Option(
      names = "--severity",
      required = true,
      paramLabel = "TEMPLATE",
      description = "The size of a claim, such as 'lognormal({mu}, 1.5, step=0.01)'.")
  String severity;

  @Option(
      names = "--deductible",
      paramLabel = "AMOUNT",
      description = "The part of each claim that is not paid (default: 0). May name columns.")
  String deductible = "0";

  @Option(
      names = "--limit",
      paramLabel = "AMOUNT",
      description = "The most paid for one claim (default: no limit). May name columns.")
  @Nullable String limit;

  @Option(names = "--years", required = true, paramLabel = "N", description = "Years to simulate.")
  long years;

  @Mixin TableOptions table;
  @Mixin OutputOptions output;
  @Mixin ReportOption report;
  @Mixin JobOptions job;

  @Override
  public Integer call() {
    Ranges.check("--years", years, 1, MAX_YEARS);
    report.check();
    return new JobRunner(job).input(table).output(output).uniqueKeys().run(this::simulate);
  }

  private void simulate(JobRun run) {
    Portfolio portfolio = portfolio(run.table());
    RarePolicies rare = new RarePolicies(years);
    Rows<PolicyYear> requests =
        run.read(
            portfolio,
            TypeInformation.of(PolicyYear.class),
            (row, work) -> rare.add(portfolio.policy(work.maker().make(0, 0))));
    long policies = requests.rowCount();
    DataStream<Lines> lines =
        requests
            .records()
            .keyBy(PolicyYear::key, KeyTypeInfo.INSTANCE)
            .process(
                new SimulateYears(run.streams(), portfolio), TypeInformation.of(YearLoss.class))
            .name("simulate years")
            .uid("simulate-years")
            .keyBy(YearLoss::year, Types.LONG)
            .process(new SumYears(policies, run.format()), Lines.TYPE)
            .name("sum years")
            .uid("sum-years");
    run.write(Columns.ofNumbers("year", "total"), lines, policies == 0 ? 0 : years);

    // Read back, so that a resumed run's summary covers the earlier attempts too.
    List<BigDecimal> totals = new ArrayList<>();
    run.forEachRow(cells -> totals.add(new BigDecimal(cells.get(1))));
    Report summary = LossReport.of(totals, policies);
    rare.warn(summary.facts());
    spec.commandLine().getErr().print(summary.facts().toText());
    report.write(summary, job.seeds());
  }

  private Portfolio portfolio(Table input) {
    return new Portfolio(
        TemplateOption.distribution("--frequency", frequency, input, Portfolio::checkFrequency),
        TemplateOption.distribution("--severity", severity, input, Portfolio::checkNumbers),
        TemplateOption.formula("--deductible", deductible, input, Portfolio::checkAmount),
        limit == null
            ? null
            : TemplateOption.formula("--limit", limit, input, Portfolio::checkAmount),
        years);
  }
}
