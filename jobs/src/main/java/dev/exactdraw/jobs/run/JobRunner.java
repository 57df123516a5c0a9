package dev.exactdraw.jobs.run;

import dev.exactdraw.jobs.cli.Failures;
import dev.exactdraw.jobs.cli.TempFolder;
import dev.exactdraw.jobs.engine.Cleanup;
import dev.exactdraw.jobs.input.KeyedTable;
import dev.exactdraw.jobs.input.TableOptions;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.resume.Attempt;
import dev.exactdraw.jobs.resume.Ending;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.model.program.RunFault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
  private final JobOptions job;
  private @Nullable TableOptions input;
  private @Nullable OutputOptions output;
  private List<String> model = List.of();
  private boolean largeState;
  private boolean uniqueKeys;
  private boolean secret;

  /** A job with neither a table to read nor rows to write, so far. */
  public JobRunner(JobOptions job) {
    this.job = job;
  }

  /** The job reads a table. */
  public JobRunner input(TableOptions options) {
    input = options;
    return this;
  }

  /** The job writes rows. */
  public JobRunner output(OutputOptions options) {
    output = options;
    return this;
  }

  /** The job runs a model with these lines, which a resume must have too. */
  public JobRunner model(List<String> lines) {
    model = lines;
    return this;
  }

  /**
   * The job's keyed state may outgrow the heap, so it is on disk unless the user says otherwise.
   */
  public JobRunner largeState() {
    largeState = true;
    return this;
  }

  /** A row that repeats a key is a bad row. */
  public JobRunner uniqueKeys() {
    uniqueKeys = true;
    return this;
  }

  /** The seed and the input are secrets: nothing that depends on either is shown. */
  public JobRunner secret() {
    secret = true;
    return this;
  }

  /** Runs the body, and returns the exit status. */
  public int run(Body body) {
    long started = System.nanoTime();
    Plan plan =
        new Plan(
            job.command(),
            job.seeds(),
            job.checkpointDir(),
            job.engine(largeState),
            input,
            output,
            model,
            uniqueKeys,
            secret);
    plan.check();
    try {
      run(plan, body, started);
      return ExitCode.OK;
    } catch (InputException e) {
      throw plan.secret() ? e.withoutCells() : e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(Plan plan, Body body, long started) throws IOException {
    plan.keepRulesOfFirstRelease();
    KeyedTable table = plan.openInput();
    try (Cleanup cleanup = new Cleanup()) {
      Attempt attempt = new Attempt(plan.request(table));
      cleanup.add(attempt);
      Optional.ofNullable(plan.output())
          .flatMap(OutputOptions::note)
          .ifPresent(plan.err()::println);
      JobRun run = new JobRun(plan, attempt, cleanup, table);
      if (attempt.ending().isPresent()) {
        repeat(plan, body, run);
        return;
      }
      try {
        body.run(run);
      } catch (InputException e) {
        if (run.hasStarted() && e.fault() == Fault.CHANGED) {
          attempt.inputChanged();
        }
        throw e;
      } catch (IOException | UncheckedIOException | IllegalStateException e) {
        // Asked now, before the run's own files are deleted.
        Optional<String> shortage = TempFolder.shortage();
        if (shortage.isPresent() && !(e instanceof RunFault)) {
          throw new IllegalStateException(Failures.describe(e) + ". " + shortage.get(), e);
        }
        throw e;
      }
      attempt.finish(new Ending(Instant.now(), run.outputHash()));
      plan.err().println(run.summary(System.nanoTime() - started));
    }
  }

  private static void repeat(Plan plan, Body body, JobRun run) throws IOException {
    String line = "The run in " + plan.checkpointDir() + " has finished: nothing to do";
    if (plan.output() != null) {
      body.run(run);
      line += " for " + plan.output() + ", which is in place";
    }
    plan.err().println(line + ".");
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
