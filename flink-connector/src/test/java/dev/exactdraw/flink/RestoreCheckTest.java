package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.state.StreamRefusedException;
import dev.exactdraw.flink.testing.Plain;
import java.math.BigDecimal;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestoreCheckTest {
  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void namesWhatDiffers(String backend) throws Exception {
    OperatorSubtaskState state = stateOf(Subtask.plain(Plain.SPEC), backend);

    refusal(Subtask.plain(StreamSpec.of(Seed.of(43), "test")), backend, state)
        .hasMessageContaining("'test': the seed differs. ");
    refusal(Subtask.plain(StreamSpec.of(Plain.SEED, "other")), backend, state)
        .hasMessageContaining("'test': the stream name was 'test' and is now 'other'. ");
    refusal(Subtask.plain(Plain.SPEC.withEpsilon(0.001)), backend, state)
        .hasMessageContaining("'test': epsilon was '0' and is now '0.001'. ");
    refusal(Subtask.plain(StreamSpec.of(Seed.of(43), "other").withEpsilon(1)), backend, state)
        .hasMessageContainingAll("the seed differs", "the stream name was", "epsilon was");
    refusal(Subtask.inEventTime(10, null), backend, state)
        .hasMessageContaining("the mode was 'plain' and is now 'plain, in epochs of 10 ms'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void refusesAnotherEpochLength(String backend) throws Exception {
    refusal(Subtask.inEventTime(20, null), backend, stateOf(Subtask.inEventTime(10, null), backend))
        .hasMessageContainingAll("epochs of 10 ms", "epochs of 20 ms");
  }

  @Test
  void refusesToDropWaitingRecords() throws Exception {
    OperatorSubtaskState state = stateOf(Subtask.inEventTime(0, String::compareTo), "hashmap");
    refusal(Subtask.plain(Plain.SPEC), "hashmap", state)
        .hasMessageContaining("the mode was 'ordered' and is now 'plain'");
  }

  @Test
  void acceptsTheSameSettingsWrittenAnotherWay() throws Exception {
    OperatorSubtaskState state = stateOf(Subtask.plain(Plain.SPEC), "hashmap");
    StreamSpec same =
        StreamSpec.of(Seed.of(new byte[] {0, 0, 0, 0, 0, 0, 0, 42}), "test")
            .withEpsilon(new BigDecimal("0.00"))
            .inAnyOrder();
    try (Subtask task = Subtask.of(Subtask.plain(same), "hashmap").restored(state)) {
      task.send("a");
      assertThat(task.lines()).containsExactly(Subtask.expected("a", "a").get(1));
    }
  }

  private static OperatorSubtaskState stateOf(
      OneInputStreamOperator<String, String> operator, String backend) throws Exception {
    try (Subtask task = Subtask.of(operator, backend).started()) {
      task.send("a");
      return task.snapshot(1, 0);
    }
  }

  private static AbstractThrowableAssert<?, ?> refusal(
      OneInputStreamOperator<String, String> operator, String backend, OperatorSubtaskState state)
      throws Exception {
    try (Subtask task = Subtask.of(operator, backend)) {
      return assertThatThrownBy(() -> task.restored(state))
          .isInstanceOf(StreamRefusedException.class);
    }
  }
}
