package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.FailOnce;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordered mode gives what a plain loop over each key gives, whatever a function does to timers. */
class RandomTimersITCase {
  private static final int DISORDER = 4;

  /** In order of time, but for a delay of less than {@link #DISORDER}. */
  private static List<String> arrivals(Random random, int keys) {
    record Arrival(String record, long at) {}
    return RandomTimers.records(random, keys, 10).stream()
        .map(record -> new Arrival(record, RandomTimers.timeOf(record) + random.nextInt(DISORDER)))
        .toList()
        .stream()
        .sorted(Comparator.comparingLong(Arrival::at))
        .map(Arrival::record)
        .toList();
  }

  private static Subtask subtask(long epochMillis, String backend) throws Exception {
    return Subtask.of(
        new EventTimeOperator<>(
            new RandomTimers(epochMillis),
            Types.STRING,
            epochMillis,
            String::compareTo,
            Subtask.LATE),
        backend);
  }

  @ParameterizedTest
  @CsvSource({"hashmap,0,40", "hashmap,7,40", "rocksdb,0,4", "rocksdb,7,4"})
  void underAnyWatermarksAndThroughARestoreAtAnyPoint(String backend, long epochMillis, int seeds)
      throws Exception {
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed);
      List<String> records = arrivals(random, 20);
      int cut = random.nextInt(records.size());
      List<String> lines = new ArrayList<>();
      OperatorSubtaskState state;
      try (Subtask before = subtask(epochMillis, backend).started()) {
        feed(before, records.subList(0, cut), random);
        state = before.snapshot(1, 0);
        lines.addAll(before.lines());
      }
      try (Subtask after = subtask(epochMillis, backend).restored(state)) {
        feed(after, records.subList(cut, records.size()), random);
        after.processWatermark(Long.MAX_VALUE);
        lines.addAll(after.lines());
      }
      assertThat(RandomTimers.byKey(lines))
          .as("seed %d", seed)
          .isEqualTo(new RandomTimers(epochMillis).expected(records));
    }
  }

  private static void feed(Subtask task, List<String> records, Random random) throws Exception {
    long highest = Long.MIN_VALUE;
    for (String record : records) {
      highest = Math.max(highest, RandomTimers.timeOf(record));
      task.processElement(record, RandomTimers.timeOf(record));
      if (random.nextInt(8) == 0) {
        task.processWatermark(highest - DISORDER);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STREAMING,hashmap,0",
    "STREAMING,rocksdb,7",
    "STREAMING,forst,0",
    "BATCH,hashmap,0",
    "BATCH,hashmap,7"
  })
  void inAJob(String mode, String backend, long epochMillis) throws Exception {
    assumeTrue(Cluster.isFlink2() || !backend.equals("forst"));
    List<String> records = arrivals(new Random(epochMillis), 100);
    boolean restores = mode.equals("STREAMING");
    FailOnce<String> failure = new FailOnce<>();
    DataStream<String> input =
        Cluster.recoveringEnv(
                3,
                "execution.runtime-mode=" + mode,
                "state.backend.type=" + backend,
                "pipeline.auto-watermark-interval=10ms")
            .fromData(records)
            .setParallelism(1)
            .filter(restores ? failure.holdBack() : record -> true)
            .setParallelism(1)
            .assignTimestampsAndWatermarks(
                WatermarkStrategy.<String>forBoundedOutOfOrderness(Duration.ofMillis(DISORDER))
                    .withTimestampAssigner((record, unused) -> RandomTimers.timeOf(record)));
    Sampling<String, String> sampling =
        Sampling.of(input.keyBy(Subtask::keyOf)).ordered(String::compareTo, Subtask.LATE);
    if (epochMillis > 0) {
      sampling = sampling.inEpochs(Duration.ofMillis(epochMillis), Subtask.LATE);
    }

    List<String> lines =
        Cluster.collect(sampling.process(new RandomTimers(epochMillis)).filter(failure));

    assertThat(RandomTimers.byKey(lines))
        .isEqualTo(new RandomTimers(epochMillis).expected(records));
    assertThat(failure.hasFailed()).isEqualTo(restores);
  }
}
