package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.state.StreamRefusedException;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.ModelRun;
import dev.exactdraw.model.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.util.Collector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFunctionTest {
  private static final String TEXT =
      """
      param leaving = 0.4
      queue = ceil({arrivals})
      reactions:
        -> queue; {arrivals}
        queue -> ; leaving * queue
      step:
        shared mood = categorical("good": 1, "bad": 1)
        cost = normal(queue * 1e30, 1)
      """;
  private static final Model MODEL = Model.parse(TEXT);
  private static final String[] RECORDS =
      IntStream.range(0, 60)
          .mapToObj(i -> "key" + i % 7 + "/" + (i % 5 + 0.5))
          .toArray(String[]::new);

  /** A record is key/arrivals, and one with no arrivals ends its key's run. */
  private static final class Queue extends ModelFunction<String, String, String> {
    private static final long serialVersionUID = 1L;

    Queue(Model model) {
      super(Plain.SPEC, model);
    }

    @Override
    protected Map<String, ?> columnsOf(String record) {
      return columns(record);
    }

    @Override
    protected long replicateOf(String key) {
      return 2;
    }

    @Override
    protected void afterStep(
        String record, Variables variables, Context context, Collector<String> out) {
      out.collect(line(record, variables));
      if (record.endsWith("/0")) {
        endRun();
      }
    }
  }

  private static Map<String, ?> columns(String record) {
    return Map.of("arrivals", record.split("/")[1]);
  }

  private static String line(String record, Variables run) {
    return String.join(
        " ", record, run.time().toString(), run.text("queue"), run.text("mood"), run.text("cost"));
  }

  private static List<String> expected(String... records) {
    Map<String, ModelRun> runs = new HashMap<>();
    List<String> lines = new ArrayList<>();
    for (String record : records) {
      ModelRun run =
          runs.computeIfAbsent(
              Subtask.keyOf(record),
              key -> MODEL.start(Plain.SEED, "test", Key.of(key), 2, columns(record)));
      run.step(columns(record));
      lines.add(line(record, run));
    }
    return lines;
  }

  private static OneInputStreamOperator<String, String> operator(Model model) {
    return new KeyedProcessOperator<>(new Queue(model));
  }

  private static OperatorSubtaskState stateAfterHalf(String backend) throws Exception {
    try (Subtask task = Subtask.of(operator(MODEL), backend).started()) {
      task.send(Arrays.copyOf(RECORDS, 30));
      assertThat(task.lines()).isEqualTo(expected(RECORDS).subList(0, 30));
      OperatorSubtaskState state = task.snapshot(1, 0);
      task.send(RECORDS);
      return state;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void goesOnAfterRescalingUnderOtherCommentsAndSpacing(String backend) throws Exception {
    OperatorSubtaskState state = stateAfterHalf(backend);
    Model respaced =
        Model.parse("# A queue.\n" + TEXT.replace(" = ", "=").replace("\n", " # note\n\n"));
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < 3; index++) {
      try (Subtask task = new Subtask(operator(respaced), backend, index, 3)) {
        task.restored(Subtask.repartitionOperatorState(state, Subtask.KEY_GROUPS, 1, 3, index));
        for (String record : Arrays.copyOfRange(RECORDS, 30, 60)) {
          if (Subtask.indexFor(record, 3) == index) {
            task.send(record);
          }
        }
        lines.addAll(task.lines());
      }
    }
    assertThat(lines).containsExactlyInAnyOrderElementsOf(expected(RECORDS).subList(30, 60));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void refusesAChangedModelAndNamesWhatDiffers(String backend) throws Exception {
    OperatorSubtaskState state = stateAfterHalf(backend);
    Map<Model, String> changes =
        Map.of(
            MODEL.withParam("leaving", "1/2"),
                "it had 'param leaving = 0.4', and it now has 'param leaving = 0.5'",
            MODEL.withDt("2"), "it had 'dt = 1', and it now has 'dt = 2'",
            Model.parse(TEXT + "more = 1"), "changed: it now has 'step: more = 1'",
            Model.parse(
                    TEXT.replace("  -> queue; {arrivals}\n", "")
                        + "reactions:\n-> queue; {arrivals}"),
                "moved or repeated");
    for (Map.Entry<Model, String> change : changes.entrySet()) {
      try (Subtask task = Subtask.of(operator(change.getKey()), backend)) {
        assertThatThrownBy(() -> task.restored(state))
            .isInstanceOf(StreamRefusedException.class)
            .hasMessageContaining(change.getValue());
      }
    }
  }

  @Test
  void aRefusedRecordChangesNothingAndAnEndedRunLeavesNoState() throws Exception {
    try (Subtask task = Subtask.of(operator(MODEL), "hashmap").started()) {
      task.send("a/3");
      assertThatThrownBy(() -> task.send("a/many"))
          .hasMessageContaining("the column 'arrivals' must be a finite number");
      task.send("a/0");
      assertThat(task.lines()).isEqualTo(expected("a/3", "a/0"));
      assertThat(task.numKeyedStateEntries()).isZero();
    }
  }

  @Test
  void runsInOrderedModeButNotInEpochs() throws Exception {
    try (Subtask task =
        Subtask.of(
                new EventTimeOperator<>(
                    new Queue(MODEL), Types.STRING, 0, String::compareTo, Subtask.LATE),
                "hashmap")
            .started()) {
      task.processElement("a/2", 20);
      task.processElement("a/9", 10);
      task.processWatermark(30);
      assertThat(task.lines()).isEqualTo(expected("a/9", "a/2"));
    }
    try (Subtask task =
        Subtask.of(
            new EventTimeOperator<>(new Queue(MODEL), Types.STRING, 10, null, Subtask.LATE),
            "hashmap")) {
      assertThatThrownBy(task::started).hasMessageContaining("cannot be cut into epochs");
    }
  }
}
