package dev.exactdraw.flink.source;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.state.StreamClaim;
import dev.exactdraw.internal.Internal;
import java.util.Objects;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.api.java.typeutils.ResultTypeQueryable;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.streaming.api.operators.OutputTypeConfigurable;

/**
 * A source of draws for the integer keys 0 to K − 1.
 *
 * <pre>{@code
 * DrawSource source = DrawSource.bounded(spec, Distributions.poisson(3.7), 1000, 50);
 * DataStream<Draw> draws = env.fromSource(source, WatermarkStrategy.noWatermarks(), "draws");
 * }</pre>
 *
 * <p>The draws are the same at any parallelism and through any failure, and each key's come in
 * order. A restore under another seed, stream name, ε, distribution or size is refused; the rate
 * limit may change.
 */
public final class DrawSource
    implements Source<Draw, KeyRange, EnumeratorState>,
        ResultTypeQueryable<Draw>,
        OutputTypeConfigurable<Draw> {
  private static final long serialVersionUID = 1L;

  /** An unbounded source keeps every key's position on the heap. */
  private static final int MOST_UNBOUNDED_KEYS = 1_000_000;

  private final Plan plan;
  private final double drawsPerSecond;
  private final StreamClaim claim;

  private DrawSource(Plan plan, double drawsPerSecond) {
    Objects.requireNonNull(plan.distribution(), "distribution");
    this.plan = plan;
    this.drawsPerSecond = drawsPerSecond;
    this.claim = plan.spec().newClaim();
  }

  /** Makes {@code drawsPerKey} draws for each key, then ends. Its state does not grow with them. */
  public static DrawSource bounded(
      StreamSpec spec, Distribution distribution, long keys, long drawsPerKey) {
    checkRange("keys", keys, 0, Long.MAX_VALUE);
    checkRange("drawsPerKey", drawsPerKey, 0, Long.MAX_VALUE);
    return new DrawSource(
        new Plan(spec, distribution, keys, drawsPerKey), Double.POSITIVE_INFINITY);
  }

  /** Draws for each of 1 to 1,000,000 keys in turn, without end. */
  public static DrawSource unbounded(StreamSpec spec, Distribution distribution, int keys) {
    checkRange("keys", keys, 1, MOST_UNBOUNDED_KEYS);
    return new DrawSource(
        new Plan(spec, distribution, keys, Plan.ENDLESS), Double.POSITIVE_INFINITY);
  }

  /** The same source, held to a rate for all of its subtasks together. */
  public DrawSource withRateLimit(double drawsPerSecond) {
    if (!(drawsPerSecond > 0)) {
      throw new IllegalArgumentException(
          "drawsPerSecond must be more than 0, but is " + drawsPerSecond);
    }
    return new DrawSource(plan, drawsPerSecond);
  }

  private static void checkRange(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", but is " + value);
    }
  }

  @Override
  public Boundedness getBoundedness() {
    return plan.isBounded() ? Boundedness.BOUNDED : Boundedness.CONTINUOUS_UNBOUNDED;
  }

  @Override
  public TypeInformation<Draw> getProducedType() {
    return DrawSerializer.TYPE;
  }

  /** Flink calls this as it builds the job, which is when a reused stream can be refused. */
  @Internal
  @Override
  public void setOutputType(TypeInformation<Draw> type, ExecutionConfig job) {
    claim.stakeIn(job);
  }

  @Override
  public SourceReader<Draw, KeyRange> createReader(SourceReaderContext context) {
    return new RangeReader(context, plan, drawsPerSecond);
  }

  @Override
  public SplitEnumerator<KeyRange, EnumeratorState> createEnumerator(
      SplitEnumeratorContext<KeyRange> context) {
    return new RangeEnumerator(
        context, RangeEnumerator.initialState(plan, context.currentParallelism()));
  }

  @Override
  public SplitEnumerator<KeyRange, EnumeratorState> restoreEnumerator(
      SplitEnumeratorContext<KeyRange> context, EnumeratorState state) {
    return new RangeEnumerator(context, state);
  }

  @Override
  public SimpleVersionedSerializer<KeyRange> getSplitSerializer() {
    return new KeyRange.Serializer();
  }

  @Override
  public SimpleVersionedSerializer<EnumeratorState> getEnumeratorCheckpointSerializer() {
    return new EnumeratorState.Serializer();
  }
}
