package dev.exactdraw.flink.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.VariateSource;
import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.api.common.serialization.SimpleStringEncoder;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.checkpoint.CompletedCheckpointStats;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;
import org.apache.flink.util.Collector;

/**
 * A job that fails and is rescaled as its {@link Troubles} say, and writes through the exactly-once
 * file sink. Record n belongs to key n mod {@code keys}.
 */
record TroubledJob(int keys, int records, int drawsPerRecord, boolean unaligned)
    implements Serializable {
  private static final List<Distribution> LAWS =
      List.of(
          Distributions.poisson(3.7),
          Distributions.binomial(100, 0.3),
          Distributions.discreteLaplace(20),
          Distributions.uniform(0, 9999));

  /** How a run hands its state to the next. */
  enum Handover {
    SAVEPOINT,
    CHECKPOINT
  }

  /** The size of the state at a rescale, and how much of it was records in flight. */
  record Size(long bytes, long inFlightBytes) {}

  /** A record's draws. Each value picks the next law, so one wrong value spoils the rest. */
  private String lineOf(long record, VariateSource draws) {
    StringBuilder line = new StringBuilder().append(record);
    long value = record / keys;
    for (int i = 0; i < drawsPerRecord; i++) {
      value = draws.draw(LAWS.get(Math.floorMod(value, LAWS.size())));
      line.append(',').append(value);
    }
    return line.toString();
  }

  /** Runs at each parallelism in turn, with {@code handovers} between them. */
  List<Size> run(
      Path folder,
      Troubles troubles,
      int[] parallelism,
      List<Handover> handovers,
      String... options)
      throws Exception {
    Troubles.current = troubles;
    List<String> all = new ArrayList<>(List.of(options));
    all.add("execution.checkpointing.dir=" + folder.resolve("checkpoints").toUri());
    all.add("execution.checkpointing.externalized-checkpoint-retention=RETAIN_ON_CANCELLATION");
    all.add("execution.checkpointing.unaligned.enabled=" + unaligned);
    List<Size> sizes = new ArrayList<>();
    for (int run = 0; run < handovers.size(); run++) {
      JobClient job = submit(folder, parallelism[run], all);
      Cluster.await(job, troubles::rescaleIsDue);
      if (handovers.get(run) == Handover.SAVEPOINT) {
        Cluster.stop(job, folder.resolve("savepoints"));
      } else {
        job.cancel().get();
      }
      job.getJobExecutionResult().handle((result, cancelled) -> result).get();
      CompletedCheckpointStats last = lastSnapshot(job, handovers.get(run));
      sizes.add(new Size(last.getStateSize(), last.getPersistedData()));
      all.add(Cluster.RESTORE_FROM + "=" + last.getExternalPath());
      troubles.rescaled();
    }
    submit(folder, parallelism[handovers.size()], all).getJobExecutionResult().get();
    assertThat(troubles.left()).as("troubles that never came").isZero();
    return sizes;
  }

  private static CompletedCheckpointStats lastSnapshot(JobClient job, Handover handover)
      throws Exception {
    var history =
        Cluster.get()
            .getArchivedExecutionGraph(job.getJobID())
            .get()
            .getCheckpointStatsSnapshot()
            .getHistory();
    return handover == Handover.SAVEPOINT
        ? history.getLatestSavepoint()
        : history.getLatestCompletedCheckpoint();
  }

  private JobClient submit(Path folder, int parallelism, List<String> options) throws Exception {
    var env = Cluster.recoveringEnv(parallelism, options.toArray(String[]::new));
    boolean waitAtSource = !unaligned;
    env.fromSequence(0, records - 1)
        .setParallelism(1)
        .uid("records")
        .filter(record -> !waitAtSource || Troubles.current.holdBack(record))
        .setParallelism(1)
        .uid("hold back")
        .keyBy(record -> record % keys)
        .process(new DrawAndFail(this))
        .uid("draws")
        .sinkTo(
            FileSink.forRowFormat(
                    new org.apache.flink.core.fs.Path(folder.resolve("output").toUri()),
                    new SimpleStringEncoder<String>())
                .withRollingPolicy(OnCheckpointRollingPolicy.build())
                .build())
        .uid("output");
    return env.executeAsync();
  }

  /** Checks that the committed output has each record once, with the plain sampler's values. */
  void checkOutput(Path folder) throws IOException {
    short[] values = new short[records * drawsPerRecord];
    BitSet seen = new BitSet(records);
    try (Stream<Path> files = Files.walk(folder.resolve("output"))) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith("part-")).toList()) {
        try (Stream<String> lines = Files.lines(file)) {
          lines.forEach(line -> store(line.split(","), values, seen));
        }
      }
    }
    assertThat(seen.cardinality()).as("records committed").isEqualTo(records);

    for (int key = 0; key < keys; key++) {
      Sampler plain = Sampler.seeded(Plain.SEED, Plain.SPEC.name(), Key.of(key));
      for (int record = key; record < records; record += keys) {
        StringBuilder committed = new StringBuilder().append(record);
        for (int i = 0; i < drawsPerRecord; i++) {
          committed.append(',').append(values[record * drawsPerRecord + i]);
        }
        String expected = lineOf(record, plain);
        if (!expected.contentEquals(committed)) {
          throw new AssertionError("Expected " + expected + " but found " + committed);
        }
      }
    }
  }

  private void store(String[] fields, short[] values, BitSet seen) {
    int record = Integer.parseInt(fields[0]);
    if (seen.get(record) || fields.length != 1 + drawsPerRecord) {
      throw new AssertionError("Repeated or malformed: " + String.join(",", fields));
    }
    seen.set(record);
    for (int i = 0; i < drawsPerRecord; i++) {
      values[record * drawsPerRecord + i] = Short.parseShort(fields[1 + i]);
    }
  }

  private static final class DrawAndFail extends SamplingProcessFunction<Long, Long, String>
      implements CheckpointedFunction, CheckpointListener {
    private static final long serialVersionUID = 1L;

    private final TroubledJob job;
    private long highest = -1;
    private long firstUsefulCheckpoint = Long.MAX_VALUE;
    private boolean checkpointed;

    DrawAndFail(TroubledJob job) {
      super(Plain.SPEC);
      this.job = job;
    }

    @Override
    protected void processElement(Long record, Draws draws, Context context, Collector<String> out)
        throws Exception {
      if (job.unaligned) {
        Troubles.current.holdBack(record); // Here, so that records queue up in flight.
      }
      out.collect(job.lineOf(record, draws));
      highest = Math.max(highest, record);
      if (checkpointed) {
        Troubles.current.failIfDue(record);
      }
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) {
      if (highest >= 0) {
        firstUsefulCheckpoint = Math.min(firstUsefulCheckpoint, context.getCheckpointId());
        Troubles.current.snapshotTaken(context.getCheckpointId(), highest);
      }
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) {
      checkpointed |= checkpoint >= firstUsefulCheckpoint;
      Troubles.current.checkpointCompleted(checkpoint);
    }

    @Override
    public void initializeState(FunctionInitializationContext context) {}
  }
}
