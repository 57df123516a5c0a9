package dev.exactdraw.flink;

import static org.apache.flink.streaming.util.AbstractStreamOperatorTestHarness.repackageState;
import static org.apache.flink.streaming.util.AbstractStreamOperatorTestHarness.repartitionOperatorState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.flink.testing.Plain;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpochsTest {
  private static final List<String> KEYS = IntStream.range(0, 40).mapToObj(i -> "k" + i).toList();

  private final Plain plain = new Plain();

  private static Subtask inTens(String backend, int index, int count) throws Exception {
    return new Subtask(Subtask.inEventTime(10, null), backend, index, count);
  }

  private String line(String record, long epoch) {
    return record + "=" + plain.next(List.of(Subtask.keyOf(record), epoch));
  }

  @Test
  void eachEpochHasItsOwnStreamUntilTheWatermarkHasPassedIt() throws Exception {
    try (Subtask task = inTens("hashmap", 0, 1).started()) {
      task.processElement("a/1", -1);
      task.processElement("a/2@9", 0);
      task.processElement("a/3@10", 10);
      assertThat(task.numKeyedStateEntries()).isEqualTo(3);
      task.processWatermark(9);
      task.processElement("a/4", 3);
      assertThat(task.numKeyedStateEntries()).isEqualTo(2);
      task.processWatermark(10);
      task.processElement("a/5", 9);
      assertThat(task.numKeyedStateEntries()).isEqualTo(1);
      task.processWatermark(20);

      assertThat(task.numKeyedStateEntries()).isZero();
      assertThat(task.numEventTimeTimers()).isZero();
      assertThat(task.late()).containsExactly("a/5");
      assertThat(task.lines())
          .containsExactly(
              line("a/1", -1),
              line("a/2@9", 0),
              line("a/3@10", 1),
              line("a/timer9", 0),
              line("a/4", 0),
              line("a/timer10", 1));
    }
  }

  @Test
  void combinesWithOrderedMode() throws Exception {
    try (Subtask task =
        Subtask.of(Subtask.inEventTime(10, String::compareTo), "hashmap").started()) {
      task.processElement("a/3@25", 10);
      task.processElement("a/2", 9);
      task.processElement("a/1", 9);
      task.processWatermark(Long.MAX_VALUE);
      assertThat(task.lines())
          .containsExactly(line("a/1", 0), line("a/2", 0), line("a/3@25", 1), line("a/timer25", 2));
      assertThat(task.numKeyedStateEntries()).isZero();
    }
  }

  @Test
  void theLastEpochDoesNotWrapAround() throws Exception {
    try (Subtask task = inTens("hashmap", 0, 1).started()) {
      task.processWatermark(0);
      task.processElement("a", Long.MAX_VALUE - 1);
      assertThat(task.lines()).containsExactly(line("a", Long.MAX_VALUE / 10));
    }
  }

  @Test
  void refusesATimerInAClosedEpoch() throws Exception {
    try (Subtask task = inTens("hashmap", 0, 1).started()) {
      task.processWatermark(10);
      assertThatThrownBy(() -> task.processElement("a/1@9", 15))
          .hasMessage("A timer at 9 would draw in epoch 0, which is closed");
    }
  }

  /** Two subtasks are caught at different watermarks, as by an unaligned checkpoint. */
  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void closedEpochsStayClosedAndOpenOnesOpenThroughRescaling(String backend) throws Exception {
    OperatorSubtaskState[] ofTwo = new OperatorSubtaskState[2];
    for (int index = 0; index < 2; index++) {
      try (Subtask task = inTens(backend, index, 2).started()) {
        task.send(keysOf(index, 2));
        task.processWatermark(index == 0 ? 10 : 9);
        ofTwo[index] = task.snapshot(1, 0);
      }
    }
    KEYS.forEach(key -> line(key, 0));

    // This run sees no watermark at all, and must still pass the old ones on.
    OperatorSubtaskState ofOne;
    try (Subtask task = inTens(backend, 0, 1).restored(share(repackageState(ofTwo), 2, 1, 0))) {
      ofOne = task.snapshot(2, 0);
    }

    for (int index = 0; index < 3; index++) {
      try (Subtask task = inTens(backend, index, 3).restored(share(ofOne, 1, 3, index))) {
        List<String> keys = List.of(keysOf(index, 3));
        task.send(keysOf(index, 3));
        assertThat(task.late())
            .isEqualTo(keys.stream().filter(key -> Subtask.indexFor(key, 2) == 0).toList());
        assertThat(task.lines())
            .isEqualTo(
                keys.stream()
                    .filter(key -> Subtask.indexFor(key, 2) == 1)
                    .map(key -> line(key, 0))
                    .toList());
      }
    }
  }

  private static String[] keysOf(int index, int count) {
    return KEYS.stream()
        .filter(key -> Subtask.indexFor(key, count) == index)
        .toArray(String[]::new);
  }

  private static OperatorSubtaskState share(OperatorSubtaskState all, int from, int to, int index) {
    return repartitionOperatorState(all, Subtask.KEY_GROUPS, from, to, index);
  }
}
