package dev.exactdraw.flink.source;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.state.DrawMetrics;
import dev.exactdraw.flink.state.StreamIdentity;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.step.StreamPosition;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.core.io.InputStatus;

/** Draws for the keys of its ranges, on the task's own thread. */
final class RangeReader implements SourceReader<Draw, KeyRange> {
  private final SourceReaderContext context;
  private final Plan plan;
  private final StreamIdentity identity;
  private final KeyedSampler sampler;
  private final DrawMetrics metrics;
  private final Pace pace;
  private final Deque<KeyRange> ranges = new ArrayDeque<>();

  private boolean welcomed;
  private boolean dealt;
  private CompletableFuture<Void> available = new CompletableFuture<>();

  RangeReader(SourceReaderContext context, Plan plan, double drawsPerSecond) {
    this.context = context;
    this.plan = plan;
    StreamSpec spec = plan.spec();
    Seed seed = spec.readSeed();
    identity = StreamIdentity.of(seed, spec.name(), spec.epsilon(), plan.label());
    sampler = new KeyedSampler(seed, spec.name(), spec.epsilon());
    metrics = DrawMetrics.register(context.metricGroup(), spec.name());
    long busyReaders = Math.max(1, Math.min(plan.keys(), context.currentParallelism()));
    pace = new Pace(drawsPerSecond / (double) busyReaders, System::nanoTime);
  }

  @Override
  public void start() {
    context.sendSourceEventToCoordinator(new RangeEnumerator.Hello(identity));
  }

  @Override
  public void addSplits(List<KeyRange> added) {
    // The enumerator keeps what it sent, to deal it out again if this reader fails.
    added.forEach(range -> ranges.add(range.copy()));
  }

  /** A speculative attempt is dealt its ranges before its identity is checked, so it needs both. */
  @Override
  public void handleSourceEvents(SourceEvent welcome) {
    welcomed = true;
    wakeIfReady();
  }

  @Override
  public void notifyNoMoreSplits() {
    dealt = true;
    wakeIfReady();
  }

  private void wakeIfReady() {
    if (welcomed && dealt) {
      available.complete(null);
    }
  }

  @Override
  public InputStatus pollNext(ReaderOutput<Draw> output) {
    if (!welcomed || !dealt) {
      return InputStatus.NOTHING_AVAILABLE;
    }
    KeyRange range = ranges.peekFirst();
    if (range == null) {
      return InputStatus.END_OF_INPUT;
    }
    long waitNanos = pace.tryTurn();
    if (waitNanos > 0) {
      available =
          new CompletableFuture<Void>().completeOnTimeout(null, waitNanos, TimeUnit.NANOSECONDS);
      return InputStatus.NOTHING_AVAILABLE;
    }
    output.collect(plan.isBounded() ? drawKeyByKey(range) : drawInTurn(range));
    return InputStatus.MORE_AVAILABLE;
  }

  private Draw drawKeyByKey(KeyRange range) {
    Draw draw = draw(range, 0);
    if (draw.index() + 1 == plan.drawsPerKey()) {
      range.positions.clear();
      if (++range.nextKey == range.end) {
        ranges.removeFirst();
      }
    }
    return draw;
  }

  private Draw drawInTurn(KeyRange range) {
    Draw draw = draw(range, (int) (range.nextKey - range.first));
    if (++range.nextKey == range.end) {
      range.nextKey = range.first;
      ranges.addLast(ranges.removeFirst());
    }
    return draw;
  }

  private Draw draw(KeyRange range, int slot) {
    boolean fresh = slot == range.positions.size();
    if (fresh) {
      range.positions.add(sampler.start(Key.of(range.nextKey)));
    }
    StreamPosition position = range.positions.get(slot);
    long index = position.draws();
    long bitsBefore = position.bitsUsed();
    long handOversBefore = sampler.handOvers();
    sampler.attach(position);
    BigDecimal value = sampler.drawValue(plan.distribution());
    long freshBits = position.bitsUsed() - bitsBefore;
    metrics.add(fresh ? 1 : 0, 1, freshBits, sampler.handOvers() - handOversBefore);
    return new Draw(range.nextKey, index, value, freshBits);
  }

  @Override
  public CompletableFuture<Void> isAvailable() {
    return available;
  }

  @Override
  public List<KeyRange> snapshotState(long checkpointId) {
    return ranges.stream().map(KeyRange::copy).toList();
  }

  @Override
  public void close() {}
}
