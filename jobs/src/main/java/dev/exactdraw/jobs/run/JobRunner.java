package dev.exactdraw.jobs.run;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.AtomicFile;
import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.jobs.csv.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
@Internal
public final class JobRunner {
  private static final Pattern COLUMN = Pattern.compile("^column '[^']*'");
  private static final Pattern UNKNOWN_COLUMN = Pattern.compile("^no column '[^']*'");

  final JobOptions job;
  @Nullable TableOptions input;
  @Nullable OutputOptions output;
  boolean uniqueKeys;
  boolean secret;
  String stream;

  /** A job with neither a table to read nor rows to write, so far. */
  public JobRunner(JobOptions job) {
    this.job = job;
    this.stream = job.seeds().stream();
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

  /** A row that repeats a key is a bad row. */
  public JobRunner uniqueKeys() {
    uniqueKeys = true;
    return this;
  }

  /** The seed and the input are secrets: nothing of either is shown, and no bit count. */
  public JobRunner secret() {
    secret = true;
    return this;
  }

  /** Draws from this stream instead of that of {@code --stream}. */
  public JobRunner stream(String name) {
    stream = name;
    return this;
  }

  /** Runs the body, unless an earlier attempt finished it, and returns the exit status. */
  public int run(Body body) {
    long started = System.nanoTime();
    checkOptions();
    try {
      runBody(body, started);
      return ExitCode.OK;
    } catch (InputException e) {
      throw secret ? withoutCells(e) : e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void runBody(Body body, long started) throws IOException {
    KeyedTable table =
        input == null
            ? null
            : KeyedTable.of(input.reader.open(input.input, err()::println), input.keyColumns);
    try (Attempt attempt = new Attempt(this, table)) {
      if (attempt.isFinished()) {
        attempt.finish();
        err().println("The run in " + job.checkpointDir + " has finished: nothing to do.");
        return;
      }
      JobRun run = new JobRun(this, attempt, table);
      try {
        body.run(run);
      } catch (InputException e) {
        if (run.hasStarted() && e.reason().startsWith("changed")) {
          attempt.inputChanged();
        }
        throw e;
      }
      attempt.finish();
      err().println(run.summary.line(secret, System.nanoTime() - started));
    }
  }

  PrintWriter err() {
    return job.command.commandLine().getErr();
  }

  private void checkOptions() {
    SeedOptions seeds = job.seeds();
    Path rejects = input == null ? null : input.rejects;
    if (secret && seeds.number().isPresent()) {
      throw new IllegalArgumentException(
          "--seed is refused, as a number can be guessed: leave it out, or give --seed-file");
    }
    if (secret && rejects != null) {
      throw new IllegalArgumentException("--rejects is refused, as it would copy secret rows");
    }
    if (seeds.hasSeed()) {
      seeds.seed();
    }
    seeds.epsilon();
    FlinkSetup.check(job);
    checkPlacesDiffer(rejects);
    if (rejects != null) {
      AtomicFile.check("--rejects", rejects);
    }
  }

  private void checkPlacesDiffer(@Nullable Path rejects) {
    Map<String, Path> places = new LinkedHashMap<>();
    if (input != null && !input.input.equals("-")) {
      places.put("--input", Path.of(input.input));
    }
    job.seeds().file().ifPresent(file -> places.put("--seed-file", file));
    if (rejects != null) {
      places.put("--rejects", rejects);
    }
    if (job.checkpointDir != null) {
      places.put("--checkpoint-dir", job.checkpointDir);
    }
    Path written = output == null ? null : output.localPath().orElse(null);
    if (written != null) {
      places.put("--output", written);
    }
    places.forEach(
        (option, path) ->
            places.forEach(
                (other, otherPath) -> {
                  if (!option.equals(other)) {
                    requireApart(option, path, other, otherPath);
                  }
                }));
  }

  private static void requireApart(String option, Path path, String other, Path otherPath) {
    if (LocalFiles.same(path, otherPath)) {
      throw new IllegalArgumentException(
          option + " and " + other + " are both " + path + "; they must differ");
    }
    if (other.equals("--output") && LocalFiles.absolute(path).startsWith(otherPath)) {
      throw new IllegalArgumentException(
          option + " " + path + " lies in --output, which is for part files only");
    }
  }

  private static IllegalArgumentException withoutCells(InputException e) {
    // The list of columns is the first row, which holds data if the header is missing.
    Matcher unknown = UNKNOWN_COLUMN.matcher(e.reason());
    if (unknown.find()) {
      return new IllegalArgumentException("the input has " + unknown.group());
    }
    if (e.line() == 0) {
      return e;
    }
    Matcher column = COLUMN.matcher(e.reason());
    return new IllegalArgumentException(
        "the input, line "
            + e.line()
            + (column.find() ? ", " + column.group() + ": a bad cell" : ": a bad row")
            + ". More is not shown, as the input is secret");
  }

  /** Builds a job, runs it, and reports on it. */
  @FunctionalInterface
  public interface Body {
    /** The run counts as done when this returns. */
    void run(JobRun run) throws IOException;
  }
}
