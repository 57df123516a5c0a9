package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.flink.testing.Plain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.Collector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedModeTest {
  private static Subtask ordered(String backend) throws Exception {
    return Subtask.of(Subtask.inEventTime(0, String::compareTo), backend);
  }

  @Test
  void givesTheSameOutputForAnyArrivalOrderAndWatermarks() throws Exception {
    Map<String, Long> times =
        new TreeMap<>(
            Map.of("a/z@5", -3L, "a/p", 5L, "a/q", 5L, "a/r@2", 6L, "a/b@8", 7L, "a/c", 9L));
    List<String> expected =
        Subtask.expected(
            "a/z@5", "a/p", "a/q", "a/timer5", "a/r@2", "a/timer2", "a/b@8", "a/timer8", "a/c");
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      List<String> toCome = new ArrayList<>(times.keySet());
      Collections.shuffle(toCome, random);
      try (Subtask task = ordered("hashmap").started()) {
        while (!toCome.isEmpty()) {
          if (random.nextBoolean()) {
            task.processWatermark(toCome.stream().mapToLong(times::get).min().orElseThrow() - 1);
          }
          String record = toCome.remove(0);
          task.processElement(record, times.get(record));
        }
        task.processWatermark(Long.MAX_VALUE);
        assertThat(task.lines()).as("seed %d", seed).isEqualTo(expected);
        assertThat(task.numKeyedStateEntries()).as("only the position is left").isEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void keepsWaitingRecordsAndLatenessThroughARestore(String backend) throws Exception {
    List<String> lines = new ArrayList<>();
    OperatorSubtaskState state;
    try (Subtask before = ordered(backend).started()) {
      before.processElement("a/waits", 20);
      before.processElement("a/first", 10);
      before.processWatermark(10);
      before.processElement("a/late", 10);
      assertThat(before.late()).containsExactly("a/late");
      lines.addAll(before.lines());
      state = before.snapshot(1, 0);
    }
    try (Subtask after = ordered(backend).restored(state)) {
      after.processElement("a/still-late", 10);
      after.processElement("a/in-time", 11);
      after.processWatermark(20);
      assertThat(after.late()).containsExactly("a/still-late");
      assertThat(after.extractOutputStreamRecords())
          .extracting(StreamRecord::getTimestamp)
          .containsExactly(11L, 20L);
      lines.addAll(after.lines());
    }
    assertThat(lines).isEqualTo(Subtask.expected("a/first", "a/in-time", "a/waits"));
  }

  @Test
  void refusesATieThatArrivalWouldDecideButNotADuplicate() throws Exception {
    try (Subtask task =
        Subtask.of(Subtask.inEventTime(0, TieBreaker.by(String::length)), "hashmap").started()) {
      task.send("a/x", "a/x");
      task.processWatermark(0);
      assertThat(task.lines()).isEqualTo(Subtask.expected("a/x", "a/x"));

      task.processElement("a/x", 5);
      task.processElement("a/y", 5);
      assertThatThrownBy(() -> task.processWatermark(5))
          .hasStackTraceContaining(
              "does not order two different records of the key a at timestamp 5");
    }
  }

  @Test
  void refusesARecordWithoutATimestamp() throws Exception {
    try (Subtask task = ordered("hashmap").started()) {
      assertThatThrownBy(() -> task.processElement(new StreamRecord<>("a")))
          .hasMessageContaining("has no timestamp");
    }
  }

  @Test
  void refusesAProcessingTimeTimer() throws Exception {
    var function =
        new SamplingProcessFunction<String, String, String>(Plain.SPEC) {
          @Override
          protected void processElement(
              String record, Draws draws, Context context, Collector<String> out) {
            context.timerService().registerProcessingTimeTimer(1);
          }
        };
    var operator =
        new EventTimeOperator<>(function, Types.STRING, 0, String::compareTo, Subtask.LATE);
    try (Subtask task = Subtask.of(operator, "hashmap").started()) {
      task.send("a");
      assertThatThrownBy(() -> task.processWatermark(0))
          .hasStackTraceContaining("Use an event-time timer");
    }
  }
}
