package dev.exactdraw.flink;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.state.StreamClaim;
import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.functions.InvalidTypesException;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.api.java.typeutils.TypeExtractor;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.streaming.api.operators.OutputTypeConfigurable;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A {@link KeyedProcessFunction} that gives each key its own stream of exact draws.
 *
 * <pre>{@code
 * policies
 *     .keyBy(Policy::id)
 *     .process(new SamplingProcessFunction<String, Policy, Long>(StreamSpec.of(seed, "claims")) {
 *       protected void processElement(
 *           Policy policy, Draws draws, Context context, Collector<Long> out) {
 *         out.collect(draws.draw(Distributions.poisson(policy.rate())));
 *       }
 *     });
 * }</pre>
 *
 * <p>A key's position is managed keyed state, read and written at most once per record or timer.
 * Its values depend on the order of its records: where Flink does not fix that order, run the
 * function through {@link Sampling#ordered}.
 *
 * @param <K> a {@code String}, an integer type, a {@code Key}, or a Flink {@code Tuple} of those.
 *     Any other type needs {@link Sampling#of(KeyedStream, KeySelector)}
 * @param <I> the input's type
 * @param <O> the output's type
 */
public abstract class SamplingProcessFunction<K, I, O> extends KeyedProcessFunction<K, I, O>
    implements OutputTypeConfigurable<O> {
  private static final long serialVersionUID = 1L;

  private final StreamSpec spec;
  private final StreamClaim claim;
  private @Nullable KeySelector<K, Key> keyMapping;
  private transient @Nullable StateDraws opened;

  /** Takes a stream that no other operator uses. */
  protected SamplingProcessFunction(StreamSpec spec) {
    this.spec = spec;
    this.claim = spec.newClaim();
  }

  /** Handles one record. {@code draws} is valid until this method returns. */
  protected abstract void processElement(I value, Draws draws, Context context, Collector<O> out)
      throws Exception;

  @Override
  public final void processElement(I value, Context context, Collector<O> out) throws Exception {
    StateDraws draws = draws();
    draws.begin(context.getCurrentKey());
    try {
      processElement(value, draws, context, out);
    } finally {
      draws.end();
    }
  }

  /** Handles a timer, with the same stream as the key's records. Does nothing by default. */
  protected void onTimer(long timestamp, Draws draws, OnTimerContext context, Collector<O> out)
      throws Exception {}

  @Override
  public final void onTimer(long timestamp, OnTimerContext context, Collector<O> out)
      throws Exception {
    StateDraws draws = draws();
    draws.begin(context.getCurrentKey());
    try {
      onTimer(timestamp, draws, context, out);
    } finally {
      draws.end();
    }
  }

  /** Opens the stream. If an override does not call this, the first record does it. */
  @Override
  public void open(OpenContext openContext) throws Exception {
    draws();
  }

  /** Flink calls this as it builds the job, which is when a key or a stream can be refused. */
  @Internal
  @Override
  public final void setOutputType(TypeInformation<O> type, ExecutionConfig job) {
    if (keyMapping == null) {
      declaredKeyType().ifPresent(FlinkKeys::checkType);
    }
    claim.stakeIn(job);
  }

  private Optional<TypeInformation<K>> declaredKeyType() {
    try {
      return Optional.of(
          TypeExtractor.createTypeInfo(SamplingProcessFunction.class, getClass(), 0, null, null));
    } catch (InvalidTypesException erased) {
      return Optional.empty();
    }
  }

  final void mapKeysBy(@Nullable KeySelector<K, Key> mapping) {
    keyMapping = mapping;
  }

  final StreamSpec spec() {
    return spec;
  }

  final StateDraws openDraws(Mode mode) throws IOException {
    opened = new StateDraws(getRuntimeContext(), spec, StateDraws.DEFAULT_STATE, mode);
    KeySelector<K, Key> mapping = keyMapping;
    if (mapping != null) {
      opened.mapKeysBy(key -> mapped(mapping, key));
    }
    openMoreState(mode);
    return opened;
  }

  void openMoreState(Mode mode) {}

  @SuppressWarnings("unchecked") // The key is the one that Flink gave this function.
  private Key mapped(KeySelector<K, Key> mapping, Object key) {
    try {
      return Objects.requireNonNull(mapping.getKey((K) key), "It gave null");
    } catch (Exception e) {
      throw new IllegalStateException(
          "The key function of '" + spec.name() + "' failed for the key " + key, e);
    }
  }

  private StateDraws draws() throws IOException {
    return opened != null ? opened : openDraws(Mode.PLAIN);
  }
}
