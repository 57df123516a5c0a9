package dev.exactdraw.jobs.epidemic;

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
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code epidemic} command: options, the Flink job's graph, and the summary. */
@Internal
@Command(
    name = "epidemic",
    description = "Simulate an SIR epidemic in each place of a table.",
    sortOptions = false,
    footer = {
      "%nThe model moves in whole days, so R0 is beta / (1 - exp(-gamma)), not beta / gamma.",
      "%nExample:",
      "  exactdraw epidemic --input examples/us-county-population.csv --key-column FIPS \\",
      "      --population-column TOT_POP --beta 0.3 --gamma 0.1 --infected 5 --days 120 \\",
      "      --replicates 10 --seed 1 --output epidemic.csv --report epidemic.html"
    })
public final class EpidemicCommand implements Callable<Integer> {
  private static final String[] COLUMNS = {
    "replicate", "day", "susceptible", "infected", "recovered", "new_infections"
  };

  @Spec CommandSpec spec;

  @Option(
      names = "--population-column",
      paramLabel = "NAME",
      description = "The column of each place's population (default: population).")
  String populationColumn = "population";

  @Option(
      names = "--beta",
      required = true,
      paramLabel = "RATE",
      description = "Infectious contacts per person per day. May name columns, as {contacts}/7.")
  String beta;

  @Option(
      names = "--gamma",
      required = true,
      paramLabel = "RATE",
      description = "The rate of recovery per day. May name columns.")
  String gamma;

  @Option(
      names = "--infected",
      paramLabel = "N",
      description = "People infected in each place on day 0 (default: 1). May name columns.")
  String infected = "1";

  @Option(names = "--days", required = true, paramLabel = "N", description = "Days to simulate.")
  int days;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "Independent runs of each place (default: 1).")
  int replicates = 1;

  @Mixin TableOptions table;
  @Mixin OutputOptions output;
  @Mixin ReportOption report;
  @Mixin JobOptions job;

  @Override
  public Integer call() {
    Ranges.check("--days", days, 0, Outbreaks.MAX_REPLICATE_DAYS - 1);
    Ranges.check("--replicates", replicates, 1, Outbreaks.MAX_REPLICATE_DAYS / (days + 1));
    report.check();
    return new JobRunner(job).input(table).output(output).uniqueKeys().run(this::simulate);
  }

  private void simulate(JobRun run) {
    Places places = places(run.table());
    ReproductionNumbers r0 = new ReproductionNumbers();
    Rows<PlaceDay> requests =
        run.read(
            places,
            TypeInformation.of(PlaceDay.class),
            (row, work) -> r0.add(places.model(work.maker().make(0, 0))));
    DataStream<Lines> lines =
        requests
            .records()
            .keyBy(PlaceDay::key, KeyTypeInfo.INSTANCE)
            .process(new SimulateDays(run.streams(), places, run.format()), Lines.TYPE)
            .name("simulate days")
            .uid("simulate-days");
    run.write(run.keyAnd(Columns.ofNumbers(COLUMNS)), lines, requests.recordCount());

    Report summary = summarise(run);
    if (requests.rowCount() > 0) {
      summary.facts().add("R0", r0.describe());
    }
    spec.commandLine().getErr().print(summary.facts().toText());
    report.write(summary, job.seeds());
  }

  private Places places(Table input) {
    return new Places(
        input.column(populationColumn),
        TemplateOption.formula("--beta", beta, input, Places::checkRate),
        TemplateOption.formula("--gamma", gamma, input, Places::checkRate),
        TemplateOption.formula("--infected", infected, input, Places::checkInfected),
        replicates,
        days);
  }

  /** Reads the output back, so that a resumed run's summary covers the earlier attempts too. */
  private Report summarise(JobRun run) {
    Outbreaks outbreaks = new Outbreaks(replicates, days);
    run.forEachRow(
        row -> {
          List<String> cells = row.subList(row.size() - COLUMNS.length, row.size());
          outbreaks.add(
              Integer.parseInt(cells.get(0)),
              Integer.parseInt(cells.get(1)),
              new Compartments(
                  Long.parseLong(cells.get(2)),
                  Long.parseLong(cells.get(3)),
                  Long.parseLong(cells.get(4))));
        });
    return outbreaks.report();
  }
}
