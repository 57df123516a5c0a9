package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.testing.Plain;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.groups.OperatorMetricGroup;
import org.apache.flink.streaming.api.operators.StreamMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class KeyedDrawsTest {
  private final StreamMap<String, String> operator = new StreamMap<>(record -> record);
  private final List<String> stateCalls = new ArrayList<>();
  private final Map<String, Counter> counters = new HashMap<>();
  private Subtask task;

  @BeforeEach
  void setKey() throws Exception {
    task = Subtask.of(operator, "hashmap").started();
    operator.setCurrentKey("a");
  }

  @AfterEach
  void close() throws Exception {
    task.close();
  }

  @Test
  void readsAndWritesStateOnceForManyDrawsAndNeverForNone() throws Exception {
    KeyedDraws handle = KeyedDraws.open(watchedContext(), Plain.SPEC);
    handle.run("a", draws -> {});
    handle.run("a", draws -> draws.fill(Plain.WIDE, new long[100]));
    handle.run("a", draws -> draws.fill(Plain.WIDE, new long[100]));
    assertThat(stateCalls).containsExactly("value", "update", "value", "update");
  }

  @Test
  void writesNothingForAKeyThatLivesForOneRecord() throws Exception {
    KeyedDraws.open(watchedContext(), Plain.SPEC)
        .run(
            "a",
            draws -> {
              draws.draw(Plain.WIDE);
              draws.forgetKey();
            });
    assertThat(stateCalls).containsExactly("value");
  }

  @Test
  void countsWhatThePlainSamplerDoes() throws Exception {
    KeyedDraws handle = KeyedDraws.open(watchedContext(), Plain.SPEC.withEpsilon(1));
    // The least slack that the format allows, so that some of the draws are handed over.
    Sampler plain =
        Sampler.builder().seed(Plain.SEED).stream("test").key(Key.of("a")).epsilon(1).build();
    for (int call = 0; call < 3; call++) {
      handle.run("a", draws -> draws.fill(Plain.WIDE, new long[3000]));
      plain.fill(Plain.WIDE, new long[3000]);
    }
    assertThat(handle.call("a", Draws::count)).isEqualTo(9000);
    assertThat(counters.get("numKeys").getCount()).isEqualTo(1);
    assertThat(counters.get("numDraws").getCount()).isEqualTo(9000);
    assertThat(counters.get("numFreshBits").getCount()).isEqualTo(plain.state().bitsUsed());
    assertThat(counters.get("numHandOvers").getCount()).isPositive().isEqualTo(plain.handOvers());
  }

  @Test
  void keepsTwoStreamsOfOneFunctionApart() throws Exception {
    RuntimeContext context = operator.getRuntimeContext();
    StreamSpec sizes = StreamSpec.of(Plain.SEED, "sizes");
    KeyedDraws first = KeyedDraws.open(context, Plain.SPEC);
    assertThatThrownBy(() -> KeyedDraws.open(context, sizes))
        .hasMessageContaining("its own state name");
    KeyedDraws second = KeyedDraws.open(context, sizes, "sizes");

    Plain plain = new Plain();
    Plain plainSizes = new Plain(Plain.SEED, "sizes");
    for (int i = 0; i < 3; i++) {
      assertThat(first.<Long>call("a", draws -> draws.draw(Plain.WIDE))).isEqualTo(plain.next("a"));
      assertThat(second.<Long>call("a", draws -> draws.draw(Plain.WIDE)))
          .isEqualTo(plainSizes.next("a"));
    }
  }

  @Test
  void refusesANestedCall() throws Exception {
    KeyedDraws handle = KeyedDraws.open(operator.getRuntimeContext(), Plain.SPEC);
    assertThatThrownBy(() -> handle.run("a", outer -> handle.run("a", inner -> {})))
        .hasMessageContaining("cannot be nested");
  }

  @Test
  void refusesAKeyThatIsNotTheCurrentOne() throws Exception {
    KeyedDraws handle = KeyedDraws.open(operator.getRuntimeContext(), Plain.SPEC);
    handle.run("a", draws -> draws.draw(Plain.WIDE));
    assertThatThrownBy(() -> handle.run("b", draws -> draws.draw(Plain.WIDE)))
        .hasMessageContaining("is not the key that keyBy gave");
    operator.setCurrentKey("b");
    assertThatThrownBy(() -> handle.run("a", draws -> draws.draw(Plain.WIDE)))
        .hasMessageContaining("is not the key that keyBy gave");
  }

  @Test
  void mapsFlinkKeys() {
    assertThat(FlinkKeys.toKey(7)).isEqualTo(Key.of(7L));
    assertThat(FlinkKeys.toKey(Tuple2.of("a", Tuple2.of((short) 1, Key.of(new byte[] {2})))))
        .isEqualTo(Key.tuple(Key.of("a"), Key.tuple(Key.of(1), Key.of(new byte[] {2}))));
    assertThatThrownBy(() -> FlinkKeys.toKey(Tuple2.of("a", LocalDate.EPOCH)))
        .hasMessageContainingAll("LocalDate", "In keyBy, map it");
    assertThatThrownBy(() -> FlinkKeys.toKey(Tuple2.of("a", null)))
        .hasMessageContaining("In keyBy, map it");
  }

  /** The operator's real context, with its state calls and counters noted on the way. */
  private RuntimeContext watchedContext() {
    return watch(
        RuntimeContext.class,
        operator.getRuntimeContext(),
        (call, result) -> {
          if (call.get(0).equals("getState")) {
            assertThat(((ValueStateDescriptor<?>) call.get(1)).getTtlConfig().isEnabled())
                .isFalse();
            return watch(
                ValueState.class,
                result,
                (access, value) -> {
                  stateCalls.add((String) access.get(0));
                  return value;
                });
          }
          return call.get(0).equals("getMetricGroup") ? watchedGroup(result) : result;
        });
  }

  private Object watchedGroup(Object group) {
    return watch(
        OperatorMetricGroup.class,
        group,
        (call, result) -> {
          if (result instanceof Counter counter) {
            counters.put((String) call.get(1), counter);
            return counter;
          }
          return watchedGroup(result);
        });
  }

  /** Shows {@code after} each call, as its name and arguments, and lets it replace the result. */
  private static <T> T watch(
      Class<T> type, Object real, BiFunction<List<Object>, Object, Object> after) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              List<Object> call = new ArrayList<>(List.of(method.getName()));
              call.addAll(arguments == null ? List.of() : List.of(arguments));
              return after.apply(call, method.invoke(real, arguments));
            }));
  }
}
