package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.FailOnce;
import dev.exactdraw.flink.testing.Plain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.util.OutputTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingITCase {
  private static final OutputTag<Long> LATE = new OutputTag<>("late", Types.LONG);

  /** A record with a field of type {@link Key}. */
  public static final class Device {
    @TypeInfo(KeyTypeInfo.Factory.class)
    public Key serial;
  }

  @Test
  void runsOnTheFlinkThatTheBuildAskedFor() {
    assertThat(EnvironmentInformation.getVersion())
        .isEqualTo(System.getProperty("expected.flink.version"));
  }

  @Test
  void aJobThatFailsMidwayGivesTheValuesOfAnUndisturbedOne() throws Exception {
    FailOnce<Long> failure = new FailOnce<>();
    DataStream<Long> numbers =
        Cluster.recoveringEnv(2)
            .fromSequence(0, 4999)
            .setParallelism(1)
            .filter(failure.holdBack())
            .setParallelism(1);
    DataStream<Long> values =
        Sampling.of(
                numbers.keyBy(n -> Tuple2.of("k", n % 7), Types.TUPLE(Types.STRING, Types.LONG)))
            .draw(Plain.SPEC, n -> Plain.WIDE)
            .map(pair -> pair.f0 * 1_000_000_000 + pair.f1)
            .filter(failure);

    Plain plain = new Plain();
    assertThat(Cluster.collect(values).stream().sorted().toList())
        .isEqualTo(
            LongStream.range(0, 5000)
                .mapToObj(n -> n * 1_000_000_000 + plain.next(List.of("k", n % 7)))
                .toList());
    assertThat(failure.hasFailed()).isTrue();
  }

  @Test
  void aKeyIsAFlinkKeyAndAFieldWithoutKryoAndTheTotalsAddUp() throws Exception {
    var env = Cluster.env(2);
    DataStream<Device> devices =
        env.fromSequence(0, 29)
            .map(
                n -> {
                  Device device = new Device();
                  device.serial = Key.of(new byte[] {(byte) (n % 10)});
                  return device;
                });
    Sampling.of(devices.keyBy(device -> device.serial, KeyTypeInfo.INSTANCE))
        .draw(Plain.SPEC, device -> Plain.WIDE);
    var result = env.execute();

    Plain plain = new Plain();
    long bits = 0;
    for (byte serial = 0; serial < 10; serial++) {
      plain.of(new byte[] {serial}).fill(Plain.WIDE, new long[3]);
      bits += plain.of(new byte[] {serial}).state().bitsUsed();
    }
    DrawTotals totals = DrawTotals.of(result);
    assertThat(List.of(totals.keys(), totals.draws(), totals.freshBits()))
        .containsExactly(10L, 30L, bits);
    assertThat(DrawTotals.of(result, "test")).isEqualTo(totals);
    assertThatIllegalArgumentException().isThrownBy(() -> DrawTotals.of(result, "typo"));
  }

  @ParameterizedTest
  @CsvSource({"STREAMING,false", "STREAMING,true", "BATCH,false", "BATCH,true"})
  void orderedModeIgnoresArrivalOrder(String mode, boolean inEpochs) throws Exception {
    List<Long> arrivals = new ArrayList<>(LongStream.range(0, 600).boxed().toList());
    Collections.shuffle(arrivals, new Random(mode.hashCode()));
    DataStream<Long> numbers =
        Cluster.env(3, "execution.runtime-mode=" + mode)
            .fromData(arrivals)
            .rebalance()
            .map(n -> n)
            .assignTimestampsAndWatermarks(
                WatermarkStrategy.<Long>forBoundedOutOfOrderness(Duration.ofMillis(30))
                    .withTimestampAssigner((n, unused) -> n / 20));
    Sampling<Long, Long> sampling =
        Sampling.of(numbers.keyBy(n -> n % 5)).ordered(Long::compare, LATE);
    if (inEpochs) {
      sampling = sampling.inEpochs(Duration.ofMillis(4), LATE);
    }

    Plain plain = new Plain();
    assertThat(Cluster.collect(sampling.draw(Plain.SPEC, n -> Plain.WIDE)))
        .containsExactlyInAnyOrderElementsOf(
            LongStream.range(0, 600)
                .mapToObj(n -> Tuple2.of(n, plain.next(inEpochs ? List.of(n % 5, n / 80) : n % 5)))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"BATCH", "AUTOMATIC"})
  void thePlainFunctionRefusesBatchMode(String mode) {
    assertThatThrownBy(() -> Cluster.collect(oneDraw(mode, Plain.SPEC)))
        .hasStackTraceContaining("BATCH mode does not keep the order")
        .hasStackTraceContaining("ordered mode");
  }

  @Test
  void thePlainFunctionRunsInBatchModeWhereOrderDoesNotMatter() throws Exception {
    assertThat(Cluster.collect(oneDraw("BATCH", Plain.SPEC.inAnyOrder())))
        .isEqualTo(Subtask.expected("a"));
  }

  @Test
  void refusesBadEpochsAndTwoSideOutputs() {
    Sampling<Long, Long> sampling = Sampling.of(Cluster.env(1).fromData(1L).keyBy(n -> n));
    for (Duration length :
        List.of(Duration.ZERO, Duration.ofNanos(1_500_000), Duration.ofSeconds(Long.MAX_VALUE))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> sampling.inEpochs(length, LATE))
          .withMessageContaining("whole number of milliseconds");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                sampling
                    .ordered(Long::compare, LATE)
                    .inEpochs(Duration.ofDays(1), new OutputTag<>("other", Types.LONG)))
        .withMessageContaining("one side output");
  }

  private static DataStream<String> oneDraw(String mode, StreamSpec spec) {
    return Cluster.env(1, "execution.runtime-mode=" + mode)
        .fromData("a")
        .keyBy(Subtask::keyOf)
        .process(new Subtask.DrawEach(spec));
  }
}
