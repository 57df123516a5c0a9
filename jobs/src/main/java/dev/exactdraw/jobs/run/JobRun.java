package dev.exactdraw.jobs.run;

import static java.util.Objects.requireNonNull;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.DrawTotals;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.engine.Cleanup;
import dev.exactdraw.jobs.engine.RecordCounter;
import dev.exactdraw.jobs.input.CheckedRows;
import dev.exactdraw.jobs.input.GoodRows;
import dev.exactdraw.jobs.input.KeyedTable;
import dev.exactdraw.jobs.input.Rejects;
import dev.exactdraw.jobs.input.RowCheck;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.input.Rows;
import dev.exactdraw.jobs.output.Delivered;
import dev.exactdraw.jobs.output.GuardedCells;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.Output;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.output.RowFormat;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.output.columns.KeyCells;
import dev.exactdraw.jobs.resume.Attempt;
import dev.exactdraw.jobs.resume.Ending;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.model.program.RunFault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/** What a {@link JobRunner} gives a job to build itself with. */
public final class JobRun {
  private final Summary summary = new Summary();

  private final Plan plan;
  private final Attempt attempt;
  private final Cleanup cleanup;
  private final Execution execution;
  private final @Nullable KeyedTable input;
  private final @Nullable Output output;

  private @Nullable Rejects rejects;

  JobRun(Plan plan, Attempt attempt, Cleanup cleanup, @Nullable KeyedTable input)
      throws IOException {
    this.plan = plan;
    this.attempt = attempt;
    this.cleanup = cleanup;
    this.execution = new Execution(plan, attempt, cleanup);
    this.input = input;
    OutputOptions options = plan.output();
    if (options == null || attempt.ending().isPresent()) {
      output = null;
    } else {
      Path workFolder = attempt.unsortedRows(options.localPath());
      output = Output.of(options, plan.command().commandLine(), workFolder, id());
    }
  }

  /** The run's id, which a resume keeps. */
  public String id() {
    return attempt.runId();
  }

  /** The environment. Generic types are off, objects are reused, and operators need a uid. */
  public StreamExecutionEnvironment env() {
    return io(execution::env);
  }

  /** The seed, stream name and ε to draw with. */
  public StreamSpec streams() {
    return streams(plan.seeds().stream());
  }

  /** The same, with another name than that of {@code --stream}. */
  public StreamSpec streams(String name) {
    return io(() -> attempt.streams(name));
  }

  /** The seed, which may be a secret. */
  public Seed seed() {
    return io(attempt::seed);
  }

  /** Whether release 0.1.0 began this run, which must then go on with that release's values. */
  public boolean wasBegunByFirstRelease() {
    return attempt.wasBegunByFirstRelease();
  }

  /** How to write a row of the output. */
  public RowFormat format() {
    return requireNonNull(plan.output()).format();
  }

  /** The input. */
  public Table table() {
    return requireNonNull(input).table();
  }

  /** What is known of the type of the input's column at a place. */
  public ColumnKind kindAt(int place) {
    return requireNonNull(input).kindAt(place);
  }

  /** The columns of the key; none if the key is the row's number. */
  public List<Column> keyColumns() {
    return requireNonNull(input).keyColumns();
  }

  /** The key's columns, or {@code row} if there are none, and then the job's own. */
  public Columns keyAnd(Columns own) {
    List<Column> key = input == null ? List.of() : keyColumns();
    List<ColumnKind> kinds =
        new ArrayList<>(
            key.isEmpty()
                ? List.of(ColumnKind.TYPED)
                : key.stream().map(column -> kindAt(column.index())).toList());
    kinds.addAll(own.kinds());
    return new Columns(KeyCells.header(key, own.names().toArray(String[]::new)), kinds);
  }

  /** Checks every row of the input now, and returns the source of the good rows' records. */
  public <T> Rows<T> read(RowParser<T> parser, TypeInformation<T> type) {
    return read(parser, type, (row, records) -> {});
  }

  /** The same, and shows each good row to {@code checked} before it returns. */
  public <T> Rows<T> read(
      RowParser<T> parser, TypeInformation<T> type, BiConsumer<Row, RowRecords<T>> checked) {
    CheckedRows<T> rows = check(parser, checked);

    DataStream<T> records =
        env()
            .fromSource(rows.source(), WatermarkStrategy.noWatermarks(), "Read the table", type)
            .uid("table")
            .setParallelism(1);
    return new Rows<>(
        showProgress(records, rows.recordCount()), rows.rows().count(), rows.itemCount());
  }

  /** Checks every row of the input now, for a job whose tasks read the good ones themselves. */
  public <T> GoodRows<T> check(RowParser<T> parser) {
    return check(parser, (row, records) -> {}).rows();
  }

  private <T> CheckedRows<T> check(RowParser<T> parser, BiConsumer<Row, RowRecords<T>> checked) {
    Path rejectsFile = plan.rejects().orElse(null);
    if (rejectsFile != null) {
      rejects = new Rejects(rejectsFile, table().columnNames(), format().raw());
      cleanup.add(rejects::close);
    }
    RowCheck<T> check = new RowCheck<>(requireNonNull(input), parser, plan.uniqueKeys());
    CheckedRows<T> rows;
    try (Progress progress = new Progress(plan.err(), "Checking", table().rowCount())) {
      rows =
          check.run(
              checked,
              (row, problem) -> {
                if (rejects == null) {
                  throw problem;
                }
                rejects.add(row, problem);
              },
              progress);
    }
    if (keyColumns().isEmpty()) {
      plan.err().println("No --key-column and no column 'key': a row's key is its number, from 0.");
    }
    summary.hasRows(rows.rows().count());
    return rows;
  }

  /** Measures the progress of a job with a source of its own, by the records that pass here. */
  public <T> DataStream<T> showProgress(DataStream<T> records, long recordCount) {
    return showProgress(records, recordCount, record -> 1);
  }

  /** The same, for records that each stand for some of the work. */
  public <T> DataStream<T> showProgress(
      DataStream<T> records, long work, RecordCounter.Weight<T> weight) {
    summary.hasRecords(work);
    return records
        .map(new RecordCounter<>(weight), records.getType())
        .name("Count")
        .uid("progress")
        .setParallelism(records.getParallelism());
  }

  /** For a job that draws outside the connector's keyed functions: finds what it drew. */
  public void totalsFrom(Function<Map<String, Object>, DrawTotals> accumulators) {
    summary.totalsFrom(accumulators);
  }

  /**
   * Runs the job to its end, and delivers rows 0 to {@code rowCount - 1} as the output. If an
   * earlier attempt has finished the run, this only makes sure that its output is still there.
   */
  public void write(Columns columns, DataStream<Lines> lines, long rowCount) {
    try {
      Optional<Ending> ending = attempt.ending();
      if (ending.isPresent()) {
        new FinishedRun(plan, attempt, ending.get()).requireDelivered(delivered(), rowCount);
        commitRejects();
        return;
      }
      Output out = requireNonNull(output);
      lines
          .map(new GuardedCells(format()), Lines.TYPE)
          .name("Count apostrophes")
          .uid("apostrophes")
          .setParallelism(lines.getParallelism())
          .sinkTo(out.sink())
          .name("Write")
          .uid("output")
          .setParallelism(lines.getParallelism());
      begin();
      drawMissingRows(out, rowCount);
      out.deliver(columns, rowCount);
      GuardedCells.note(summary.accumulators()).ifPresent(plan.err()::println);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void drawMissingRows(Output out, long rowCount) throws IOException {
    // Flink deletes a job's checkpoints when it finishes. After a kill between then and our mark,
    // only the rows show that nothing is left to draw.
    long committed = attempt.isResumed() ? out.committedRows() : 0;
    if (attempt.isResumed() && committed == rowCount) {
      plan.err().println("Resuming: every row was drawn already.");
    } else if (committed > 0 && attempt.latestCheckpoint().isEmpty()) {
      throw new IllegalArgumentException(
          "--checkpoint-dir "
              + plan.checkpointDir()
              + " has no checkpoint to go on from, though rows were written; start again with"
              + " a new --checkpoint-dir and an empty --output");
    } else {
      awaitRows(out);
      requireRows(out.committedRows(), rowCount);
    }
  }

  private void awaitRows(Output out) throws IOException {
    try {
      await(execution.submit());
    } catch (RunFault e) {
      if (attempt.isResumable()) {
        // A resume would meet the same fault, so the rows so far are of no use.
        cleanup.add(out::cleanUp);
      }
      throw e;
    }
  }

  /** Where the job can leave a text for its command, which outlasts a kill and a repeat. */
  public Findings findings() {
    return new Findings(attempt.findingsFiles(), summary::accumulators);
  }

  private Delivered delivered() {
    return new Delivered(requireNonNull(plan.output()), id());
  }

  private static void requireRows(long committed, long expected) {
    if (committed != expected) {
      throw new IllegalStateException(
          "the job's files hold "
              + committed
              + " rows instead of "
              + expected
              + ". Some were moved or deleted during the run, or a cluster's tasks do not share"
              + " the folder with this machine; start again with new folders");
    }
  }

  /** After {@link #write}: hands over the cells of each row as written, in any order. */
  public void forEachRow(Consumer<List<String>> cells) {
    try {
      if (output == null) {
        delivered().forEachRow(cells);
      } else {
        output.forEachRow(cells);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts a job that has its own sinks. */
  public JobClient start() {
    return io(
        () -> {
          begin();
          return execution.submit();
        });
  }

  /** Waits for the end of the job that {@link #start} returned. */
  public void await(JobClient started) {
    summary.endedWith(execution.await(started, summary.records()));
  }

  boolean hasStarted() {
    return execution.hasStarted();
  }

  /** What a repeat of the run will hold its output against. */
  @Nullable String outputHash() throws IOException {
    return output != null && attempt.isResumable() ? delivered().hash().orElse(null) : null;
  }

  String summary(long nanos) {
    return summary.line(plan.secret(), nanos);
  }

  private void begin() throws IOException {
    execution.requireNoneRunning();
    if (output != null) {
      output.checkWritable();
    }
    attempt.begin();
    if (output != null && !attempt.isResumable()) {
      cleanup.add(output::cleanUp);
    }
    commitRejects();
  }

  private void commitRejects() {
    if (rejects != null) {
      plan.err().println(rejects.commit());
    }
  }

  private static <T> T io(Step<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }
}
