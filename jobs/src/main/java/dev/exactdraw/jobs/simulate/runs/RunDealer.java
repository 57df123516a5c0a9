package dev.exactdraw.jobs.simulate.runs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.jspecify.annotations.Nullable;

/** Deals out ranges of runs as the readers ask, so that one with slow runs takes fewer. */
final class RunDealer implements SplitEnumerator<RunRange, List<RunRange>> {
  private static final int RANGES_PER_READER = 32;

  private final SplitEnumeratorContext<RunRange> context;
  private final Deque<RunRange> left;
  private final long size;

  RunDealer(SplitEnumeratorContext<RunRange> context, List<RunRange> ranges) {
    this.context = context;
    left = new ArrayDeque<>(ranges);
    long runs = ranges.stream().mapToLong(range -> range.end() - range.next()).sum();
    size = Math.max(1, runs / RANGES_PER_READER / context.currentParallelism());
  }

  @Override
  public void handleSplitRequest(int subtask, @Nullable String host) {
    if (!context.registeredReaders().containsKey(subtask)) {
      return; // It has failed since it asked.
    }
    RunRange range = left.poll();
    if (range == null) {
      context.signalNoMoreSplits(subtask);
      return;
    }
    long end = range.next() + Math.min(size, range.end() - range.next());
    if (end < range.end()) {
      left.addFirst(new RunRange(end, range.end(), null));
    }
    context.assignSplit(new RunRange(range.next(), end, range.begun()), subtask);
  }

  @Override
  public void addSplitsBack(List<RunRange> ranges, int subtask) {
    ranges.forEach(left::addFirst);
  }

  @Override
  public List<RunRange> snapshotState(long checkpointId) {
    return List.copyOf(left);
  }

  @Override
  public void start() {}

  @Override
  public void addReader(int subtask) {}

  @Override
  public void close() {}
}
