package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.testing.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.util.Collector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingProcessFunctionTest {
  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void goesOnFromASnapshot(String backend) throws Exception {
    List<String> lines = new ArrayList<>();
    OperatorSubtaskState state;
    try (Subtask before = Subtask.of(Subtask.plain(Plain.SPEC), backend).started()) {
      before.send("a/1", "b/1", "a/2@7");
      state = before.snapshot(1, 0);
      lines.addAll(before.lines());
      before.send("a/lost", "c/lost");
    }
    try (Subtask after = Subtask.of(Subtask.plain(Plain.SPEC), backend).restored(state)) {
      after.send("b/2", "c/1");
      after.processWatermark(7);
      after.send("a/3");
      lines.addAll(after.lines());
    }
    assertThat(lines)
        .isEqualTo(Subtask.expected("a/1", "b/1", "a/2@7", "b/2", "c/1", "a/timer7", "a/3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void aValueTooLargeForALongStillCountsAsDrawn(String backend) throws Exception {
    Distribution huge = Distributions.parse("uniform(10^30, 10^30 + 1000)");
    try (Subtask task =
        running(backend, (record, draws) -> draws.draw(record.equals("a/1") ? huge : Plain.WIDE))) {
      assertThatThrownBy(() -> task.send("a/1")).isInstanceOf(ArithmeticException.class);
      task.send("a/2");

      Sampler plain = new Plain().of("a");
      plain.drawBig(huge);
      assertThat(task.lines()).containsExactly("" + plain.draw(Plain.WIDE));
    }
  }

  @Test
  void usesEpsilon() throws Exception {
    Sampler plain =
        Sampler.builder().seed(Plain.SEED).stream("test").key(Key.of("a")).epsilon(0.5).build();
    List<String> expected = new ArrayList<>();
    try (Subtask task =
        Subtask.of(Subtask.plain(Plain.SPEC.withEpsilon(0.5)), "hashmap").started()) {
      for (int i = 0; i < 20; i++) {
        task.send("a");
        expected.add("a=" + plain.draw(Plain.WIDE));
      }
      assertThat(task.lines()).isEqualTo(expected);
    }
  }

  @Test
  void forgetsAKeyOnRequest() throws Exception {
    BiFunction<String, Draws, Object> body =
        (record, draws) -> {
          long value = record.endsWith("idle") ? -1 : draws.draw(Plain.WIDE);
          if (record.contains("last")) {
            draws.forgetKey();
            assertThatThrownBy(() -> draws.draw(Plain.WIDE)).hasMessageContaining("forgetKey");
          }
          return value;
        };
    try (Subtask task = running("hashmap", body)) {
      task.send("a/1", "b/1", "kept/1");
      assertThat(task.numKeyedStateEntries()).isEqualTo(3);
      task.send("a/last", "b/last-idle", "c/last");
      assertThat(task.numKeyedStateEntries()).isEqualTo(1);
    }
  }

  @Test
  void drawsCannotBeUsedAfterTheCall() throws Exception {
    List<Draws> leaked = new ArrayList<>();
    try (Subtask task = running("hashmap", (record, draws) -> leaked.add(draws))) {
      task.send("a");
      assertThatThrownBy(() -> leaked.get(0).draw(Plain.WIDE))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("only during the call");
    }
  }

  @Test
  void worksWhenAnOverrideOfOpenDoesNotCallSuper() throws Exception {
    var function =
        new SamplingProcessFunction<String, String, String>(Plain.SPEC) {
          @Override
          public void open(OpenContext context) {}

          @Override
          protected void processElement(
              String record, Draws draws, Context context, Collector<String> out) {
            out.collect(record + "=" + draws.draw(Plain.WIDE));
          }
        };
    try (Subtask task = Subtask.of(new KeyedProcessOperator<>(function), "hashmap").started()) {
      task.send("a", "a");
      assertThat(task.lines()).isEqualTo(Subtask.expected("a", "a"));
    }
  }

  private static Subtask running(String backend, BiFunction<String, Draws, Object> body)
      throws Exception {
    var function =
        new SamplingProcessFunction<String, String, String>(Plain.SPEC) {
          @Override
          protected void processElement(
              String record, Draws draws, Context context, Collector<String> out) {
            out.collect(body.apply(record, draws).toString());
          }
        };
    return Subtask.of(new KeyedProcessOperator<>(function), backend).started();
  }
}
