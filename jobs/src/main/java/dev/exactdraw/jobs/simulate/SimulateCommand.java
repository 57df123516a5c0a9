package dev.exactdraw.jobs.simulate;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.Failures;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.input.GoodRows;
import dev.exactdraw.jobs.input.RowOptions;
import dev.exactdraw.jobs.input.TableOptions;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.report.Report;
import dev.exactdraw.jobs.report.ReportOption;
import dev.exactdraw.jobs.run.JobOptions;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.run.JobRunner;
import dev.exactdraw.jobs.simulate.runs.RowCells;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.program.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code simulate} command: its options, and all that can be refused before Flink starts. */
@Internal
@Command(
    name = "simulate",
    description = {
      "Run a model file for each row of a table, or for numbered rows (a Flink job).",
      "Prints the key, 'replicate', 'time' if there are steps, and the model's outputs."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nThe language is in docs/models.md, and examples/models has models to start from.",
      "%nExample:",
      "  exactdraw simulate examples/models/seir.model --input examples/us-county-population.csv \\",
      "      --key-column FIPS --steps 120 --replicates 10 --seed 1 --totals --report seir.html"
    })
public final class SimulateCommand implements Callable<Integer> {
  private static final long MOST_STEPS = 1_000_000_000_000_000L;
  private static final List<String> OF_A_TABLE =
      List.of(
          "--key-column",
          "--rejects",
          "--encoding",
          "--delimiter",
          "--decimal",
          "--header-line",
          "--no-header",
          "--quote",
          "--escape",
          "--sheet");

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "MODEL", description = "The model file.")
  Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "The same as --input.")
  @Nullable String argument;

  @Option(names = "--input", paramLabel = "FILE", description = TableOptions.INPUT)
  @Nullable String input;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Without --input: so many rows, whose keys are 0 to N-1 (default: 1).")
  long rows = 1;

  @Option(names = "--steps", paramLabel = "N", description = "Steps to run (default: none).")
  long steps;

  @Option(
      names = "--dt",
      paramLabel = "D",
      description = "The length of a step, such as 0.5 or 1/12 (default: 1).")
  String dt = "1";

  @Option(
      names = "--every",
      paramLabel = "K",
      description = "Write time 0, every K-th step and the last (default: 1).")
  long every = 1;

  @Option(
      names = "--replicates",
      paramLabel = "R",
      description = "Independent runs of each row (default: 1).")
  long replicates = 1;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a param another value.")
  List<String> set = new ArrayList<>();

  @Option(names = "--totals", description = "Write each replicate's sums over the rows.")
  boolean totals;

  @Mixin RowOptions table;
  @Mixin OutputOptions output;
  @Mixin ReportOption report;
  @Mixin JobOptions job;

  @Override
  public Integer call() {
    Ranges.check("--rows", rows, 1, Long.MAX_VALUE);
    Ranges.check("--steps", steps, 0, MOST_STEPS);
    Ranges.check("--every", every, 1, MOST_STEPS);
    Ranges.check("--replicates", replicates, 1, Long.MAX_VALUE);
    Model model = model();
    checkAgainstOptions(model.program());
    report.check();
    Simulation simulation = new Simulation(model, replicates, new Timeline(steps, every), totals);
    JobRunner runner = new JobRunner(job).output(output).model(model.definition().lines());
    if (hasInput()) {
      runner.input(TableOptions.of(argument, input, table)).uniqueKeys();
    }
    if (simulation.hasManySums() && (hasInput() || rows > 1)) {
      runner.largeState();
    }
    return runner.run(run -> simulate(run, simulation));
  }

  private Model model() {
    Model model;
    try {
      model = Model.read(file);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read the model " + file + ": " + Failures.describe(e), e);
    }
    Set<String> names = new HashSet<>();
    for (String setting : set) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException(
            "--set takes NAME=VALUE, such as beta=0.25, but is '" + Excerpt.of(setting) + "'");
      }
      if (!names.add(parts[0].strip())) {
        throw new IllegalArgumentException("--set gives " + Excerpt.of(parts[0]) + " twice");
      }
      model = changed("--set", model, known -> known.withParam(parts[0].strip(), parts[1]));
    }
    return changed("--dt", model, known -> known.withDt(dt));
  }

  private static Model changed(String option, Model model, UnaryOperator<Model> change) {
    try {
      return change.apply(model);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }

  private void checkAgainstOptions(Program program) {
    program.checked();
    for (Program.Output column : program.outputs()) {
      if (!column.isCell() && column.name().equals("replicate")) {
        throw program.refusal(
            column.at(),
            "the output has its own column 'replicate': give this variable another name");
      }
    }
    if (hasInput() && isGiven("--rows")) {
      throw new IllegalArgumentException("give --input or --rows, but not both");
    }
    if (!hasInput()) {
      requireNoTable(program);
    }
    if (steps == 0 && !(program.step().isEmpty() && program.reactions().isEmpty())) {
      spec.commandLine().getErr().println("No --steps, so only the model's start is run.");
    }
  }

  private void requireNoTable(Program program) {
    for (String option : OF_A_TABLE) {
      if (isGiven(option)) {
        throw new IllegalArgumentException(option + " is about a table, but there is no --input");
      }
    }
    if (!program.cells().isEmpty()) {
      Program.Cell cell = program.cells().get(0);
      throw program.refusal(
          cell.at(),
          "this needs the column '" + Excerpt.of(cell.column()) + "', but there is no --input");
    }
  }

  private boolean hasInput() {
    return input != null || argument != null;
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private void simulate(JobRun run, Simulation simulation) throws IOException {
    Model model = simulation.model();
    GoodRows<RowCells> good =
        hasInput() ? run.check(CellParser.of(model.program(), run.table())) : null;
    List<String> summary =
        simulation.run(run, good, good == null ? rows : good.count(), report.isAskedFor());
    spec.commandLine().getErr().print(summary.get(0));
    report.write(
        "Simulation of " + file.getFileName(),
        summary.get(1)
            + Report.listing("The model", model.toString().stripTrailing())
            + Report.listing("Its settings", settings(model)),
        job.seeds());
  }

  private String settings(Model model) {
    StringJoiner lines = new StringJoiner("\n");
    model.definition().params().forEach((name, value) -> lines.add(name + " = " + value));
    return lines
        .add("dt = " + model.definition().dt())
        .add("steps = " + steps)
        .add("replicates = " + replicates)
        .toString();
  }
}
