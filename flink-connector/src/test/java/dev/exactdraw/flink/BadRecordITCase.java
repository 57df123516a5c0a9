package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.exactdraw.flink.source.Draw;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.flink.testing.Tap;
import dev.exactdraw.keyed.KeyedSampler;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.checkpoint.CompletedCheckpointStats;
import org.apache.flink.runtime.executiongraph.AccessExecutionGraph;
import org.apache.flink.runtime.executiongraph.failover.ExecutionFailureHandler;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.OutputTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An error that a record causes leaves the job's state restorable. */
class BadRecordITCase {
  private static final int RECORDS = 200;
  private static final int TIED = 150;
  private static final AtomicBoolean CHECKPOINTED = new AtomicBoolean();

  /** Record n has the time n, but {@link #TIED} has that of the one before it. */
  private static Tap<String> build(StreamExecutionEnvironment env, TieBreaker<Long> tieBreaker) {
    Tap<String> tap = new Tap<>();
    var numbers =
        env.fromSource(
                DrawSource.bounded(StreamSpec.of(Plain.SEED, "source"), Plain.WIDE, 1, RECORDS),
                WatermarkStrategy.<Draw>forMonotonousTimestamps()
                    .withTimestampAssigner(
                        (draw, unused) -> draw.index() == TIED ? TIED - 1 : draw.index()),
                "source")
            .uid("source")
            .map(
                draw -> {
                  Thread.sleep(CHECKPOINTED.get() ? 0 : 200);
                  return draw.index();
                });
    Sampling.of(numbers.keyBy(number -> "a"))
        .ordered(tieBreaker, new OutputTag<>("late", Types.LONG))
        .draw(Plain.SPEC, number -> Plain.WIDE)
        .uid("draws")
        .map(pair -> pair.f0 + "=" + pair.f1)
        .map(tap);
    return tap;
  }

  private static AccessExecutionGraph graphOf(JobClient job) throws Exception {
    return Cluster.get().getArchivedExecutionGraph(job.getJobID()).get();
  }

  private static CompletedCheckpointStats lastCheckpoint(JobClient job) throws Exception {
    var checkpoints = graphOf(job).getCheckpointStatsSnapshot();
    return checkpoints == null ? null : checkpoints.getHistory().getLatestCompletedCheckpoint();
  }

  @Test
  void aTieRestartsTheJobWhichGoesOnOnceTheTieBreakerIsMended(@TempDir Path folder)
      throws Exception {
    var env =
        Cluster.recoveringEnv(
            1,
            "restart-strategy.fixed-delay.attempts=1",
            "execution.checkpointing.dir=" + folder.toUri(),
            "execution.checkpointing.externalized-checkpoint-retention=RETAIN_ON_CANCELLATION");
    Tap<String> before = build(env, (first, second) -> 0);
    JobClient job = env.executeAsync();
    Cluster.await(job, () -> !before.lines().isEmpty() && lastCheckpoint(job) != null);
    CHECKPOINTED.set(true);
    assertThat(catchThrowable(() -> job.getJobExecutionResult().get()))
        .hasStackTraceContaining("does not order two different records")
        .hasStackTraceContaining("Recovery is suppressed by FixedDelayRestartBackoffTimeStrategy");

    var mended = Cluster.env(1, Cluster.RESTORE_FROM + "=" + lastCheckpoint(job).getExternalPath());
    Tap<String> after = build(mended, Long::compare);
    mended.execute();

    Plain plain = new Plain();
    List<String> all =
        LongStream.range(0, RECORDS).mapToObj(n -> n + "=" + plain.next("a")).toList();
    assertThat(after.lines())
        .contains(all.get(TIED))
        .isEqualTo(all.subList(RECORDS - after.lines().size(), RECORDS));
    assertThat(before.lines()).containsAll(all.subList(0, RECORDS - after.lines().size()));
  }

  @Test
  void aBadKeyAMissingTimestampAndAWrongHandleKeyAreRecoverableToo() throws Exception {
    assertRecoverable(catchThrowable(() -> FlinkKeys.toKey(List.of("a", 1.5))));
    try (Subtask task = Subtask.of(Subtask.inEventTime(5, null), "hashmap").started()) {
      assertRecoverable(catchThrowable(() -> task.processElement(new StreamRecord<>("a"))));
    }
    KeyCheck check = new KeyCheck(new KeyedSampler(Plain.SEED, "test", BigDecimal.ZERO));
    check.check("constant", null);
    assertRecoverable(catchThrowable(() -> check.check("constant", null)));
  }

  private static void assertRecoverable(Throwable failure) {
    assertThat(failure).isInstanceOf(IllegalStateException.class);
    assertThat(ExecutionFailureHandler.isUnrecoverableError(failure)).isFalse();
  }
}
