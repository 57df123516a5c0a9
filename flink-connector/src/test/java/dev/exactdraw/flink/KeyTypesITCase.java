package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeyTypesITCase {
  private static final String REMEDY = "Sampling.of(keyed, key -> Key.of(key.toString()))";

  private static <K> KeyedStream<Long, K> keyedBy(TypeInformation<K> type) {
    return Cluster.env(1).fromData(1L).keyBy(number -> null, type);
  }

  static Stream<TypeInformation<?>> refused() {
    return Stream.of(
        Types.BOOLEAN,
        Types.DOUBLE,
        Types.CHAR,
        Types.BIG_INT,
        Types.INSTANT,
        TypeInformation.of(UUID.class),
        Types.ROW(Types.STRING),
        Types.LIST(Types.BOOLEAN),
        Types.TUPLE(Types.STRING, Types.TUPLE(Types.INT, Types.FLOAT)));
  }

  static Stream<TypeInformation<?>> accepted() {
    return Stream.of(
        Types.STRING,
        Types.BYTE,
        KeyTypeInfo.INSTANCE,
        Types.LIST(Types.STRING),
        Types.GENERIC(Key.class),
        Types.GENERIC(List.class),
        Types.TUPLE(Types.SHORT, Types.TUPLE(Types.INT, KeyTypeInfo.INSTANCE)));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void aTypeThatHoldsNoKeyIsRefusedAtOnce(TypeInformation<?> type) {
    KeyedStream<Long, ?> keyed = keyedBy(type);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.of(keyed))
        .withMessageContainingAll(type.toString(), REMEDY);
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void aTypeThatMayHoldAKeyIsAccepted(TypeInformation<?> type) {
    assertThatCode(() -> Sampling.of(keyedBy(type))).doesNotThrowAnyException();
  }

  private static final class ByParity extends SamplingProcessFunction<Boolean, Long, Long> {
    private static final long serialVersionUID = 1L;

    ByParity() {
      super(Plain.SPEC);
    }

    @Override
    protected void processElement(Long number, Draws draws, Context context, Collector<Long> out) {
      out.collect(draws.draw(Plain.WIDE));
    }
  }

  private static KeyedStream<Long, Boolean> byParity() {
    return Cluster.env(1)
        .fromData(1L, 2L, 3L, 13L)
        .assignTimestampsAndWatermarks(
            WatermarkStrategy.<Long>forMonotonousTimestamps()
                .withTimestampAssigner((n, unused) -> n))
        .keyBy(number -> number % 2 == 0);
  }

  @Test
  void aFunctionOfSuchATypeIsRefusedWhenTheGraphIsBuilt() {
    var env = byParity().process(new ByParity()).getExecutionEnvironment();
    assertThatThrownBy(env::getStreamGraph).hasMessageContainingAll("Boolean", REMEDY);
  }

  @Test
  void aKeyFunctionNamesEachStreamAlsoInEpochs() throws Exception {
    Plain plain = new Plain();
    assertThat(
            Cluster.collect(
                Sampling.of(byParity(), even -> Key.of(even.toString())).process(new ByParity())))
        .containsExactly(
            plain.next("false"), plain.next("true"), plain.next("false"), plain.next("false"));

    OutputTag<Long> late = new OutputTag<>("late", Types.LONG);
    assertThat(
            Cluster.collect(
                Sampling.of(byParity(), even -> Key.of(even ? 0 : 1))
                    .ordered(Long::compare, late)
                    .inEpochs(Duration.ofMillis(10), late)
                    .process(new ByParity())))
        .containsExactly(
            plain.next(List.of(1, 0)),
            plain.next(List.of(0, 0)),
            plain.next(List.of(1, 0)),
            plain.next(List.of(1, 1)));
  }

  @Test
  void aKeyFunctionThatGivesNullIsNamed() {
    assertThatThrownBy(
            () -> Cluster.collect(Sampling.of(byParity(), even -> null).process(new ByParity())))
        .hasStackTraceContaining("The key function of 'test' failed for the key false");
  }
}
