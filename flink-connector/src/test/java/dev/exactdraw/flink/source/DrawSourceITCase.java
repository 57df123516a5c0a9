package dev.exactdraw.flink.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Distributions;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.FailOnce;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.flink.testing.Tap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.RichFilterFunction;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawSourceITCase {
  @TempDir Path folder;

  private static DataStream<Draw> read(StreamExecutionEnvironment env, DrawSource source) {
    return env.fromSource(source, WatermarkStrategy.noWatermarks(), "draws").uid("draws");
  }

  private static DrawSource bounded(long keys, long draws) {
    return DrawSource.bounded(Plain.SPEC, Plain.WIDE, keys, draws);
  }

  /** Checks that each key's draws are the plain sampler's from the start, and counts them. */
  private static Map<Long, Long> checkedCounts(List<?> draws) {
    Plain plain = new Plain();
    Map<Long, Long> counts = new HashMap<>();
    for (Object draw : draws) {
      long key = Long.parseLong(draw.toString().split(",")[0]);
      long index = counts.merge(key, 1L, Long::sum) - 1;
      assertThat(draw).hasToString(key + "," + index + "," + plain.next(key));
    }
    return counts;
  }

  private static void assertComplete(List<?> draws, long keys, long drawsPerKey) {
    Map<Long, Long> expected = new HashMap<>();
    for (long key = 0; key < keys && drawsPerKey > 0; key++) {
      expected.put(key, drawsPerKey);
    }
    assertThat(checkedCounts(draws)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1,STREAMING,700,3",
    "3,STREAMING,700,3",
    "3,BATCH,700,3",
    "3,STREAMING,2,5",
    "1,STREAMING,5,0"
  })
  void isTheSameAtAnyParallelism(int parallelism, String mode, long keys, long drawsPerKey)
      throws Exception {
    var env = Cluster.env(parallelism, "execution.runtime-mode=" + mode);
    List<Draw> draws = Cluster.collect(read(env, bounded(keys, drawsPerKey)));
    assertComplete(draws, keys, drawsPerKey);

    Plain plain = new Plain();
    long bits = 0;
    for (long key = 0; key < keys; key++) {
      plain.of(key).fill(Plain.WIDE, new long[(int) drawsPerKey]);
      bits += plain.of(key).state().bitsUsed();
    }
    assertThat(draws.stream().mapToLong(Draw::freshBits).sum()).isEqualTo(bits);
  }

  /** The first attempt of one subtask stalls, so the job ends only if a second one overtakes it. */
  @Test
  void aSpeculativeAttemptDrawsTheSameValues() throws Exception {
    var env =
        Cluster.ownEnv(
            2,
            "execution.runtime-mode=BATCH",
            "execution.batch.speculative.enabled=true",
            "execution.batch.speculative.block-slow-node-duration=0s",
            "slow-task-detector.check-interval=50ms",
            "slow-task-detector.execution-time.baseline-lower-bound=0s",
            "slow-task-detector.execution-time.baseline-ratio=0.5");
    Tap<Draw> tap = new Tap<>();
    env.fromSource(bounded(700, 3), WatermarkStrategy.noWatermarks(), "draws")
        .setParallelism(2)
        .filter(new StallFirstAttempt())
        .setParallelism(2)
        .global()
        .map(tap)
        .setParallelism(1);
    env.execute();
    assertComplete(tap.lines(), 700, 3);
  }

  private static final class StallFirstAttempt extends RichFilterFunction<Draw> {
    private static final long serialVersionUID = 1L;

    @Override
    public boolean filter(Draw draw) throws InterruptedException {
      var task = getRuntimeContext().getTaskInfo();
      if (task.getIndexOfThisSubtask() == 0 && task.getAttemptNumber() == 0) {
        new CountDownLatch(1).await();
      }
      return true;
    }
  }

  @Test
  void goesOnAfterAFailure() throws Exception {
    FailOnce<Draw> failure = new FailOnce<>();
    DataStream<Draw> draws =
        read(Cluster.recoveringEnv(2), bounded(10, 1000))
            .filter(failure.holdBack())
            .filter(failure);
    assertComplete(Cluster.collect(draws), 10, 1000);
    assertThat(failure.hasFailed()).isTrue();
  }

  @Test
  void goesOnAtAnotherParallelismButNotWithOtherSettings() throws Exception {
    Tap<Draw> tap = new Tap<>();
    String savepoint = runFor(75, Cluster.env(1), bounded(400, 50).withRateLimit(200), tap);

    StreamSpec otherSeed = StreamSpec.of(Seed.of(1), "test");
    var refused = Cluster.recoveringEnv(2, Cluster.RESTORE_FROM + "=" + savepoint);
    Tap<Draw> none = new Tap<>();
    read(refused, DrawSource.bounded(otherSeed, Distributions.poisson(2), 400, 50)).map(none);
    assertThatThrownBy(refused::execute)
        .hasStackTraceContaining("the seed differs")
        .hasStackTraceContaining("50 draws of poisson(2) for each of 400 keys")
        .hasStackTraceContaining("The failure is not recoverable");
    assertThat(none.lines()).isEmpty();

    var env = Cluster.env(3, Cluster.RESTORE_FROM + "=" + savepoint);
    read(env, bounded(400, 50)).map(tap);
    env.execute();
    assertComplete(tap.lines(), 400, 50);
  }

  @Test
  void anUnboundedSourceServesEveryKeyThroughRescaling() throws Exception {
    DrawSource source = DrawSource.unbounded(Plain.SPEC, Plain.WIDE, 600).withRateLimit(5000);
    Tap<Draw> tap = new Tap<>();
    List<String> restore = new ArrayList<>();
    for (int parallelism : new int[] {1, 3, 2}) {
      var env = Cluster.env(parallelism, restore.toArray(String[]::new));
      restore = List.of(Cluster.RESTORE_FROM + "=" + runFor(1300, env, source, tap));
    }
    assertThat(checkedCounts(tap.lines()))
        .hasSize(600)
        .allSatisfy((key, n) -> assertThat(n).isGreaterThan(1));
  }

  /** Only a lower bound on the time, which no load on the machine can break. */
  @Test
  void keepsToItsRateLimit() throws Exception {
    long start = System.nanoTime();
    Cluster.collect(read(Cluster.env(2), bounded(2, 4).withRateLimit(4)));
    assertThat(System.nanoTime() - start).isGreaterThan(1_400_000_000L);
  }

  @Test
  void refusesBadSizes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bounded(-1, 1))
        .withMessageContainingAll("keys must be from 0", "-1");
    assertThatIllegalArgumentException().isThrownBy(() -> bounded(1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> bounded(1, 1).withRateLimit(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DrawSource.unbounded(Plain.SPEC, Plain.WIDE, 1_000_001))
        .withMessage("keys must be from 1 to 1000000, but is 1000001");
  }

  private String runFor(int draws, StreamExecutionEnvironment env, DrawSource source, Tap<Draw> tap)
      throws Exception {
    int target = tap.lines().size() + draws;
    read(env, source).map(tap);
    JobClient job = env.executeAsync();
    Cluster.await(job, () -> tap.lines().size() >= target);
    return Cluster.stop(job, folder);
  }
}
