package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;

class StreamReuseITCase {
  private static final String REFUSAL =
      "Two operators use the same seed and the stream name 'test'";

  private final StreamExecutionEnvironment env = Cluster.recoveringEnv(1);

  private KeyedStream<String, String> input() {
    return env.fromData("a").keyBy(Subtask::keyOf);
  }

  @Test
  void twoFunctionsAreRefusedWhenTheJobIsBuilt() {
    input().process(new Subtask.DrawEach(Plain.SPEC));
    Sampling.of(input())
        .ordered(String::compareTo, Subtask.LATE)
        .draw(StreamSpec.of(Seed.of(42), "test").withEpsilon(0.1), record -> Plain.WIDE);
    assertThatThrownBy(env::getStreamGraph).hasMessageContaining(REFUSAL);
  }

  @Test
  void aSourceAndAFunctionAreRefusedWhenTheJobIsBuilt() {
    input().process(new Subtask.DrawEach(Plain.SPEC));
    env.fromSource(
            DrawSource.bounded(Plain.SPEC, Plain.WIDE, 1, 1), WatermarkStrategy.noWatermarks(), "s")
        .map(Object::toString);
    assertThatThrownBy(env::getStreamGraph).hasMessageContaining(REFUSAL);
  }

  @Test
  void aHandleIsRefusedWhenTheJobStarts() {
    input().process(new Subtask.DrawEach(Plain.SPEC));
    input().map(new OpensAHandle());
    assertThatThrownBy(env::execute)
        .hasStackTraceContaining(REFUSAL)
        .hasStackTraceContaining("The failure is not recoverable");
  }

  @Test
  void anotherNameOrSeedOrALaterJobIsAccepted() throws Exception {
    for (int job = 0; job < 2; job++) {
      input().process(new Subtask.DrawEach(Plain.SPEC));
      input().process(new Subtask.DrawEach(StreamSpec.of(Plain.SEED, "other")));
      input().process(new Subtask.DrawEach(StreamSpec.of(Seed.of(43), "test")));
      env.getExecutionPlan();
      assertThat(DrawTotals.of(env.execute()).draws()).isEqualTo(3);
    }
  }

  private static final class OpensAHandle extends RichMapFunction<String, String> {
    private static final long serialVersionUID = 1L;

    @Override
    public void open(OpenContext context) throws Exception {
      KeyedDraws.open(getRuntimeContext(), Plain.SPEC);
    }

    @Override
    public String map(String record) {
      return record;
    }
  }
}
