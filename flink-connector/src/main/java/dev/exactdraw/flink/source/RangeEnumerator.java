package dev.exactdraw.flink.source;

import dev.exactdraw.flink.state.RunningStreams;
import dev.exactdraw.flink.state.StreamIdentity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.api.connector.source.SplitsAssignment;
import org.apache.flink.api.connector.source.SupportsHandleExecutionAttemptSourceEvent;
import org.jspecify.annotations.Nullable;

/**
 * Deals the key ranges out to the readers. The JobManager may not have the seed, so each reader
 * reports its identity, and is let start only if that is the identity of the stored state and of
 * the other readers.
 */
final class RangeEnumerator
    implements SplitEnumerator<KeyRange, EnumeratorState>,
        SupportsHandleExecutionAttemptSourceEvent {
  /** Ranges are never cut again, so there are enough of them for the job to be scaled up. */
  private static final int LEAST_RANGES = 256;

  /** A reader's request to start. */
  record Hello(StreamIdentity identity) implements SourceEvent {}

  /** The answer to a reader whose identity is right. */
  record Welcome() implements SourceEvent {}

  private final SplitEnumeratorContext<KeyRange> context;
  private final List<KeyRange> unassigned;
  private @Nullable StreamIdentity identity;
  private boolean greeted;

  RangeEnumerator(SplitEnumeratorContext<KeyRange> context, EnumeratorState state) {
    this.context = context;
    this.identity = state.identity;
    this.unassigned = new ArrayList<>(state.unassigned);
  }

  static EnumeratorState initialState(Plan plan, int parallelism) {
    List<KeyRange> ranges = new ArrayList<>();
    long keys = plan.drawsPerKey() == 0 ? 0 : plan.keys();
    long count = Math.min(keys, Math.max(LEAST_RANGES, 4L * parallelism));
    long first = 0;
    for (int number = 0; number < count; number++) {
      long end = first + (keys - first) / (count - number);
      ranges.add(new KeyRange(number, first, end));
      first = end;
    }
    return new EnumeratorState(null, ranges);
  }

  @Override
  public void handleSourceEvent(int subtask, SourceEvent event) {
    admit(((Hello) event).identity());
    context.sendEventToSourceReader(subtask, new Welcome());
    dealTo(subtask);
  }

  /** Under speculative execution. Flink gives every attempt of a subtask the subtask's ranges. */
  @Override
  public void handleSourceEvent(int subtask, int attempt, SourceEvent event) {
    admit(((Hello) event).identity());
    context.sendEventToSourceReader(subtask, attempt, new Welcome());
    dealTo(subtask);
  }

  private void dealTo(int subtask) {
    int parallelism = context.currentParallelism();
    List<KeyRange> share =
        unassigned.stream().filter(range -> range.number % parallelism == subtask).toList();
    unassigned.removeIf(range -> range.number % parallelism == subtask);
    if (!share.isEmpty()) {
      context.assignSplits(new SplitsAssignment<>(Map.of(subtask, share)));
    }
    context.signalNoMoreSplits(subtask);
  }

  private void admit(StreamIdentity reported) {
    if (identity != null) {
      if (greeted && reported.seedCheck() != identity.seedCheck()) {
        throw RunningStreams.seedsDiffer(reported.stream());
      }
      reported.checkContinues(identity);
    }
    identity = reported;
    greeted = true;
  }

  @Override
  public void addSplitsBack(List<KeyRange> ranges, int subtask) {
    unassigned.addAll(ranges);
  }

  @Override
  public EnumeratorState snapshotState(long checkpointId) {
    return new EnumeratorState(identity, unassigned);
  }

  @Override
  public void start() {}

  @Override
  public void addReader(int subtask) {}

  @Override
  public void handleSplitRequest(int subtask, @Nullable String host) {}

  @Override
  public void close() {}
}
