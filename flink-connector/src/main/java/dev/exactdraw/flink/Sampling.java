package dev.exactdraw.flink;

import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.state.AsyncState;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.typeutils.TypeExtractor;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;

/**
 * Adds draws to a keyed stream: in one line, in event-time order, or in epochs. Immutable.
 *
 * <pre>{@code
 * Sampling.of(policies.keyBy(Policy::id)).draw(spec, policy -> Distributions.poisson(policy.rate()));
 *
 * Sampling.of(events.keyBy(Event::user))
 *     .ordered(TieBreaker.by(Event::id), late)
 *     .inEpochs(Duration.ofDays(1), late)
 *     .process(function);
 * }</pre>
 *
 * <p>Ordered mode and epochs need event-time timestamps, and refuse processing-time timers.
 */
public final class Sampling<K, I> {
  private final KeyedStream<I, K> input;
  private final @Nullable KeySelector<K, Key> toKey;
  private final long epochMillis;
  private final @Nullable TieBreaker<I> tieBreaker;
  private final @Nullable OutputTag<I> late;

  private Sampling(
      KeyedStream<I, K> input,
      @Nullable KeySelector<K, Key> toKey,
      long epochMillis,
      @Nullable TieBreaker<I> tieBreaker,
      @Nullable OutputTag<I> late) {
    this.input = input;
    this.toKey = toKey;
    this.epochMillis = epochMillis;
    this.tieBreaker = tieBreaker;
    this.late = late;
  }

  /**
   * Draws for records as they arrive, from one stream per key.
   *
   * @param input keyed by a {@code String}, an integer, a {@link Key}, or a {@code Tuple} of those
   */
  public static <K, I> Sampling<K, I> of(KeyedStream<I, K> input) {
    FlinkKeys.checkType(Objects.requireNonNull(input, "input").getKeyType());
    return new Sampling<>(input, null, 0, null, null);
  }

  /**
   * As {@link #of(KeyedStream)}, for keys of any type.
   *
   * @param toKey names each key's stream. It must give different keys different results, or they
   *     draw the same numbers, and one key the same result in every run.
   */
  public static <K, I> Sampling<K, I> of(KeyedStream<I, K> input, KeySelector<K, Key> toKey) {
    Objects.requireNonNull(toKey, "toKey");
    return new Sampling<>(input, input.getExecutionEnvironment().clean(toKey), 0, null, null);
  }

  /**
   * Draws for each key's records in order of event time, then of the tie-breaker. Records wait in
   * state for the watermark. A timer fires after the records of its timestamp. While no record is
   * late, the output is the same for any arrival order, in STREAMING and in BATCH mode.
   *
   * @param late the side output for records at or before the watermark
   */
  public Sampling<K, I> ordered(TieBreaker<I> tieBreaker, OutputTag<I> late) {
    return new Sampling<>(
        input, toKey, epochMillis, Objects.requireNonNull(tieBreaker, "tieBreaker"), onlyTag(late));
  }

  /**
   * Cuts each key's life into epochs, so that an unbounded set of keys needs bounded state. A
   * record or timer at time t draws from the stream of the tuple (key, floor(t / length)). When the
   * watermark reaches the next epoch, the stream's state is dropped and the epoch is closed for
   * good, also after a restore.
   *
   * @param length a whole number of milliseconds, at least 1
   * @param late the side output for records of closed epochs
   */
  public Sampling<K, I> inEpochs(Duration length, OutputTag<I> late) {
    if (length.compareTo(Duration.ofMillis(1)) < 0
        || length.compareTo(Duration.ofMillis(Long.MAX_VALUE)) > 0
        || !Duration.ofMillis(length.toMillis()).equals(length)) {
      throw new IllegalArgumentException(
          "An epoch must last a whole number of milliseconds from 1 to 2^63 - 1, not " + length);
    }
    return new Sampling<>(input, toKey, length.toMillis(), tieBreaker, onlyTag(late));
  }

  private OutputTag<I> onlyTag(OutputTag<I> tag) {
    Objects.requireNonNull(tag, "late");
    if (late != null && !late.equals(tag)) {
      throw new IllegalArgumentException(
          "Late records have one side output, but both " + late + " and " + tag + " were given");
    }
    return tag;
  }

  /** Pairs each record with one draw. For a law with a step, that is the multiple of the step. */
  public SingleOutputStreamOperator<Tuple2<I, Long>> draw(
      StreamSpec spec, DistributionSelector<I> selector) {
    return drawOne(spec, selector, Draws::draw, Types.LONG);
  }

  /** Pairs each record with the decimal value of one draw. */
  public SingleOutputStreamOperator<Tuple2<I, BigDecimal>> drawValue(
      StreamSpec spec, DistributionSelector<I> selector) {
    return drawOne(spec, selector, Draws::drawValue, Types.BIG_DEC);
  }

  /** Pairs each record with one {@link Draws#drawDouble double}. */
  public SingleOutputStreamOperator<Tuple2<I, Double>> drawDouble(
      StreamSpec spec, DistributionSelector<I> selector) {
    return drawOne(spec, selector, Draws::drawDouble, Types.DOUBLE);
  }

  /** Pairs each record with the label of one draw, or its value as text. */
  public SingleOutputStreamOperator<Tuple2<I, String>> drawText(
      StreamSpec spec, DistributionSelector<I> selector) {
    return drawOne(spec, selector, Draws::drawText, Types.STRING);
  }

  private <V> SingleOutputStreamOperator<Tuple2<I, V>> drawOne(
      StreamSpec spec, DistributionSelector<I> selector, Kind<V> kind, TypeInformation<V> type) {
    DistributionSelector<I> cleaned = input.getExecutionEnvironment().clean(selector);
    return process(new OneDraw<>(spec, cleaned, kind), Types.TUPLE(input.getType(), type));
  }

  /** Runs a function, whose output type Flink infers as it does for {@code process}. */
  public <O> SingleOutputStreamOperator<O> process(SamplingProcessFunction<K, I, O> function) {
    return process(
        function,
        TypeExtractor.getUnaryOperatorReturnType(
            function,
            KeyedProcessFunction.class,
            1,
            2,
            TypeExtractor.NO_INDEX,
            input.getType(),
            function.getClass().getName(),
            true));
  }

  /** Runs a function with the given output type. */
  public <O> SingleOutputStreamOperator<O> process(
      SamplingProcessFunction<K, I, O> function, TypeInformation<O> outputType) {
    String stream = function.spec().name();
    function.mapKeysBy(toKey);
    OneInputStreamOperator<I, O> operator = operatorFor(function);
    try {
      return input.transform("Draw " + stream, outputType, operator);
    } catch (UnsupportedOperationException notAnAsynchronousOperator) {
      throw AsyncState.refused(stream);
    }
  }

  private <O> OneInputStreamOperator<I, O> operatorFor(SamplingProcessFunction<K, I, O> function) {
    var env = input.getExecutionEnvironment();
    if (late == null) {
      return new KeyedProcessOperator<>(env.clean(function));
    }
    return new EventTimeOperator<>(
        env.clean(function),
        input.getType(),
        epochMillis,
        tieBreaker == null ? null : env.clean(tieBreaker),
        env.clean(late));
  }

  private interface Kind<V> extends BiFunction<Draws, Distribution, V>, Serializable {}

  private static final class OneDraw<K, I, V> extends SamplingProcessFunction<K, I, Tuple2<I, V>> {
    private static final long serialVersionUID = 1L;

    private final DistributionSelector<I> selector;
    private final Kind<V> kind;

    OneDraw(StreamSpec spec, DistributionSelector<I> selector, Kind<V> kind) {
      super(spec);
      this.selector = selector;
      this.kind = kind;
    }

    @Override
    protected void processElement(
        I value, Draws draws, Context context, Collector<Tuple2<I, V>> out) throws Exception {
      out.collect(Tuple2.of(value, kind.apply(draws, selector.distributionOf(value))));
    }
  }
}
