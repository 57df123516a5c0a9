package dev.exactdraw.flink;

import dev.exactdraw.flink.testing.Plain;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.state.KeyGroupRangeAssignment;
import org.apache.flink.runtime.state.StateBackendLoader;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;

/** One subtask under Flink's test harness. A record is text, and its key is the text up to '/'. */
final class Subtask extends KeyedOneInputStreamOperatorTestHarness<String, String, String> {
  static final OutputTag<String> LATE = new OutputTag<>("late", Types.STRING);
  static final int KEY_GROUPS = 16;

  /** Emits "record=value". A record that ends in "@t" also sets a timer at t, which draws too. */
  static final class DrawEach extends SamplingProcessFunction<String, String, String> {
    private static final long serialVersionUID = 1L;

    DrawEach(StreamSpec spec) {
      super(spec);
    }

    @Override
    protected void processElement(
        String record, Draws draws, Context context, Collector<String> out) {
      if (record.contains("@")) {
        context.timerService().registerEventTimeTimer(Long.parseLong(record.split("@")[1]));
      }
      out.collect(record + "=" + draws.draw(Plain.WIDE));
    }

    @Override
    protected void onTimer(long time, Draws draws, OnTimerContext context, Collector<String> out) {
      out.collect(context.getCurrentKey() + "/timer" + time + "=" + draws.draw(Plain.WIDE));
    }
  }

  Subtask(OneInputStreamOperator<String, String> operator, String backend, int index, int count)
      throws Exception {
    super(operator, Subtask::keyOf, Types.STRING, KEY_GROUPS, count, index);
    Configuration config = new Configuration();
    config.setString("state.backend.type", backend);
    setStateBackend(
        StateBackendLoader.loadStateBackendFromConfig(config, getClass().getClassLoader(), null));
  }

  static Subtask of(OneInputStreamOperator<String, String> operator, String backend)
      throws Exception {
    return new Subtask(operator, backend, 0, 1);
  }

  static OneInputStreamOperator<String, String> plain(StreamSpec spec) {
    return new KeyedProcessOperator<>(new DrawEach(spec));
  }

  static OneInputStreamOperator<String, String> inEventTime(
      long epochMillis, TieBreaker<String> by) {
    return new EventTimeOperator<>(new DrawEach(Plain.SPEC), Types.STRING, epochMillis, by, LATE);
  }

  static String keyOf(String record) {
    return record.split("/")[0];
  }

  static int indexFor(String record, int count) {
    return KeyGroupRangeAssignment.assignKeyToParallelOperator(keyOf(record), KEY_GROUPS, count);
  }

  /** What {@link DrawEach} must emit for these records and timers, in this order. */
  static List<String> expected(String... records) {
    Plain plain = new Plain();
    List<String> lines = new ArrayList<>();
    for (String record : records) {
      lines.add(record + "=" + plain.next(keyOf(record)));
    }
    return lines;
  }

  Subtask started() throws Exception {
    open();
    return this;
  }

  Subtask restored(OperatorSubtaskState state) throws Exception {
    initializeState(state);
    return started();
  }

  void send(String... records) throws Exception {
    for (String record : records) {
      processElement(record, 0);
    }
  }

  List<String> lines() {
    return extractOutputValues();
  }

  List<String> late() {
    var records = getSideOutput(LATE);
    return records == null ? List.of() : records.stream().map(StreamRecord::getValue).toList();
  }
}
