package dev.exactdraw.flink;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.state.AsyncState;
import dev.exactdraw.flink.state.DrawMetrics;
import dev.exactdraw.flink.state.PositionSerializer;
import dev.exactdraw.flink.state.RunningStreams;
import dev.exactdraw.flink.state.StreamIdentity;
import dev.exactdraw.flink.state.StreamRefusedException;
import dev.exactdraw.internal.HotReference;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.step.StreamPosition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.function.Function;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.runtime.jobgraph.JobType;
import org.apache.flink.streaming.api.operators.StreamingRuntimeContext;
import org.apache.flink.util.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Draws backed by keyed state. Between {@link #begin} and {@link #end} the key's position is read
 * at the first draw and written once; a record that draws nothing touches no state.
 */
final class StateDraws implements Draws {
  static final String DEFAULT_STATE = "exactdraw";

  private final KeyedSampler sampler;
  private final PositionSerializer serializer;
  private final DrawMetrics metrics;
  private final DrawTotals.Accumulators totals;
  private final HotReference<Object> key = new HotReference<>();
  private final HotReference<StreamPosition> position = new HotReference<>();

  private ValueState<StreamPosition> state;
  private @Nullable KeyCheck keyCheck;
  private Function<Object, Key> toKey = FlinkKeys::toKey;

  private boolean fresh;
  private boolean forgotten;
  private long drawsBefore;
  private long bitsBefore;
  private long handOversBefore;

  StateDraws(RuntimeContext context, StreamSpec spec, String stateName, Mode mode)
      throws IOException {
    Seed seed = spec.readSeed();
    StreamIdentity identity = StreamIdentity.of(seed, spec.name(), spec.epsilon(), mode.label());
    sampler = new KeyedSampler(seed, spec.name(), spec.epsilon());
    serializer = new PositionSerializer(identity);
    if (context instanceof StreamingRuntimeContext streaming) {
      if (!mode.ordered() && !spec.allowsAnyOrder() && streaming.getJobType() == JobType.BATCH) {
        throw batchRefused(spec);
      }
      // Before the state is opened: a TaskManager with the wrong seed must not end the job for
      // good.
      RunningStreams.register(streaming, stateName, identity);
    }
    state = openState(context, descriptor(stateName), spec);
    metrics = DrawMetrics.register(context.getMetricGroup(), spec.name());
    totals = DrawTotals.Accumulators.register(context, spec.name());
  }

  /** Never given a time to live: a position that expired would replay its key's values. */
  ValueStateDescriptor<StreamPosition> descriptor(String stateName) {
    return new ValueStateDescriptor<>(stateName, serializer);
  }

  private static ValueState<StreamPosition> openState(
      RuntimeContext context, ValueStateDescriptor<StreamPosition> descriptor, StreamSpec spec) {
    try {
      return context.getState(descriptor);
    } catch (RuntimeException e) {
      // Flink wraps the reason in "Error while getting state".
      throw ExceptionUtils.findThrowable(e, StreamRefusedException.class)
          .orElseThrow(() -> AsyncState.isEnabled(context) ? AsyncState.refused(spec.name()) : e);
    }
  }

  private static StreamRefusedException batchRefused(StreamSpec spec) {
    return new StreamRefusedException(
        "BATCH mode does not keep the order of a key's records, and the values of '"
            + spec.name()
            + "' depend on it. Use the ordered mode, Sampling.of(input).ordered(...), or"
            + " StreamSpec.inAnyOrder() if the order does not matter.");
  }

  /** For keys that come from the user's code, not from Flink. */
  void distrustKeys() {
    keyCheck = new KeyCheck(sampler);
  }

  /** For keys of the user's own type. */
  void mapKeysBy(Function<Object, Key> mapping) {
    toKey = mapping;
  }

  /** Starts a call for the key that Flink's state is set to. */
  void begin(Object currentKey) {
    if (key.get() != null) {
      throw new IllegalStateException("These draws are already in use: calls cannot be nested");
    }
    key.set(currentKey);
  }

  /** Starts a call for the stream of (key, epoch), whose position is in {@code epochState}. */
  void begin(Object currentKey, long epoch, ValueState<StreamPosition> epochState) {
    begin(new KeyInEpoch(currentKey, epoch));
    state = epochState;
  }

  /** Whether this call is about to store a position where there was none. */
  boolean startedStream() {
    return position.get() != null && fresh && !forgotten;
  }

  /** Ends the call. It must follow a failed draw too, since nothing is ever rolled back. */
  void end() throws IOException {
    StreamPosition moved = position.get();
    boolean drop = forgotten;
    key.clear();
    position.clear();
    forgotten = false;
    if (moved != null) {
      report(moved);
    }
    if (!drop) {
      if (moved != null) {
        state.update(moved);
      }
    } else if (moved == null || !fresh) {
      state.clear();
    }
  }

  private void report(StreamPosition moved) {
    long keys = fresh ? 1 : 0;
    long draws = moved.draws() - drawsBefore;
    long bits = moved.bitsUsed() - bitsBefore;
    long handOvers = sampler.handOvers() - handOversBefore;
    handOversBefore += handOvers;
    report(keys, draws, bits, handOvers);
  }

  void report(long keys, long draws, long bits, long handOvers) {
    metrics.add(keys, draws, bits, handOvers);
    totals.add(keys, draws, bits, handOvers);
  }

  @Override
  public long draw(Distribution distribution) {
    return attached().draw(distribution);
  }

  @Override
  public BigInteger drawBig(Distribution distribution) {
    return attached().drawBig(distribution);
  }

  @Override
  public long drawOrdinal(Distribution distribution) {
    return attached().drawOrdinal(distribution);
  }

  @Override
  public long count() {
    return position().draws();
  }

  @Override
  public void forgetKey() {
    currentKey();
    forgotten = true;
    if (keyCheck != null) {
      keyCheck.keyForgotten();
    }
  }

  private KeyedSampler attached() {
    position();
    return sampler;
  }

  private StreamPosition position() {
    if (forgotten) {
      throw new IllegalStateException("A key cannot draw after forgetKey()");
    }
    StreamPosition loaded = position.get();
    if (loaded == null) {
      loaded = load();
      position.set(loaded);
    }
    return loaded;
  }

  private StreamPosition load() {
    Object currentKey = currentKey();
    StreamPosition loaded;
    try {
      loaded = state.value();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the key's position from Flink's state", e);
    }
    if (keyCheck != null) {
      keyCheck.check(currentKey, loaded);
    }
    fresh = loaded == null;
    if (loaded == null) {
      loaded = sampler.start(streamKey(currentKey));
    }
    sampler.attach(loaded);
    drawsBefore = loaded.draws();
    bitsBefore = loaded.bitsUsed();
    return loaded;
  }

  private Object currentKey() {
    Object current = key.get();
    if (current == null) {
      throw new IllegalStateException("Draws are valid only during the call that was given them");
    }
    return current;
  }

  Key streamKey(Object key) {
    return key instanceof KeyInEpoch pair
        ? Key.tuple(toKey.apply(pair.key), Key.of(pair.epoch))
        : toKey.apply(key);
  }

  private record KeyInEpoch(Object key, long epoch) {}
}
