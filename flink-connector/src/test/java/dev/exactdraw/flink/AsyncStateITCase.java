package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsyncStateITCase {
  private static final String REFUSAL = "The draws of 'test' cannot use enableAsyncState()";

  @BeforeAll
  static void asynchronousStateCameWithFlink2() {
    assumeTrue(Cluster.isFlink2());
  }

  private static KeyedStream<String, String> input(String... options) {
    return Cluster.recoveringEnv(1, options).fromData("a").keyBy(Subtask::keyOf).enableAsyncState();
  }

  @Test
  void samplingRefusesItAtOnce() {
    assertThatThrownBy(() -> Sampling.of(input()).draw(Plain.SPEC, record -> Plain.WIDE))
        .hasMessageContainingAll(REFUSAL, "ForSt");
    assertThatThrownBy(
            () ->
                Sampling.of(input())
                    .ordered(String::compareTo, Subtask.LATE)
                    .draw(Plain.SPEC, record -> Plain.WIDE))
        .hasMessageContaining(REFUSAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "forst"})
  void aFunctionRefusesItAsItsTaskStarts(String backend) {
    var draws = input("state.backend.type=" + backend).process(new Subtask.DrawEach(Plain.SPEC));
    assertThatThrownBy(() -> Cluster.collect(draws))
        .hasStackTraceContaining(REFUSAL)
        .hasStackTraceContaining("The failure is not recoverable");
  }
}
