package dev.exactdraw.jobs.run;

import dev.exactdraw.jobs.input.KeyedTable;
import dev.exactdraw.jobs.input.TableOptions;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.resume.Attempt;
import dev.exactdraw.jobs.resume.Ending;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/**
 * Runs a command's Flink job with all that the jobs share: checks, resuming, output and summary.
 *
 * <pre>{@code
 * return new JobRunner(job).input(table).output(output).run(run -> {
 *   Rows<Request> rows = run.read(parser, type);
 *   run.write(header, draw(rows.records(), run.streams()), rows.recordCount());
 * });
 * }</pre>
 */
public final class JobRunner {
  private final Plan plan;

  /** A job with neither a table to read nor rows to write, so far. */
  public JobRunner(JobOptions job) {
    this(new Plan(job, null, null, /* uniqueKeys= */ false, /* secret= */ false));
  }

  private JobRunner(Plan plan) {
    this.plan = plan;
  }

  /** The job reads a table. */
  public JobRunner input(TableOptions options) {
    return new JobRunner(
        new Plan(plan.job(), options, plan.output(), plan.uniqueKeys(), plan.secret()));
  }

  /** The job writes rows. */
  public JobRunner output(OutputOptions options) {
    return new JobRunner(
        new Plan(plan.job(), plan.input(), options, plan.uniqueKeys(), plan.secret()));
  }

  /** A row that repeats a key is a bad row. */
  public JobRunner uniqueKeys() {
    return new JobRunner(
        new Plan(plan.job(), plan.input(), plan.output(), /* uniqueKeys= */ true, plan.secret()));
  }

  /** The seed and the input are secrets: nothing that depends on either is shown. */
  public JobRunner secret() {
    return new JobRunner(
        new Plan(plan.job(), plan.input(), plan.output(), plan.uniqueKeys(), /* secret= */ true));
  }

  /** Runs the body, and returns the exit status. */
  public int run(Body body) {
    long started = System.nanoTime();
    plan.check();
    try {
      KeyedTable table = plan.openInput();
      try (Attempt attempt = new Attempt(plan.request(table))) {
        plan.err().println(attempt(body, attempt, table, started));
      }
      return ExitCode.OK;
    } catch (InputException e) {
      throw plan.secret() ? e.withoutCells() : e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the run's last line. */
  private String attempt(Body body, Attempt attempt, @Nullable KeyedTable table, long started)
      throws IOException {
    if (attempt.ending().isPresent()) {
      String line = "The run in " + plan.job().checkpointDir() + " has finished: nothing to do";
      if (plan.output() == null) {
        return line + ".";
      }
      body.run(new JobRun(plan, attempt, table));
      return line + " for " + plan.output() + ", which is in place.";
    }
    JobRun run = new JobRun(plan, attempt, table);
    try {
      body.run(run);
    } catch (InputException e) {
      if (run.hasStarted() && e.fault() == Fault.CHANGED) {
        attempt.inputChanged();
      }
      throw e;
    }
    attempt.finish(new Ending(Instant.now(), run.outputHash()));
    return run.summary(System.nanoTime() - started);
  }

  /** Builds a job, runs it, and reports on it. */
  @FunctionalInterface
  public interface Body {
    /**
     * The run counts as done when this returns. For a job that writes rows, it is called again when
     * a finished run is repeated, so that what it makes from the rows is made again.
     */
    void run(JobRun run) throws IOException;
  }
}
