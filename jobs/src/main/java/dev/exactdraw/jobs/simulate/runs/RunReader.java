package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.model.program.RunFault;
import dev.exactdraw.model.run.RunState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.runtime.execution.SuppressRestartsException;

/** Works through its ranges a stretch at a time, and asks for another when it has none. */
final class RunReader implements SourceReader<Stretch, RunRange> {
  private final SourceReaderContext context;
  private final Runner runner;
  private final Deque<RunRange> ranges = new ArrayDeque<>();
  private CompletableFuture<Void> answer = CompletableFuture.completedFuture(null);
  private boolean noMore;

  RunReader(SourceReaderContext context, Runner runner) {
    this.context = context;
    this.runner = runner;
  }

  @Override
  public InputStatus pollNext(ReaderOutput<Stretch> output) {
    RunRange range = ranges.poll();
    if (range != null) {
      advance(range, output);
      return InputStatus.MORE_AVAILABLE;
    }
    if (noMore) {
      runner.finish();
      return InputStatus.END_OF_INPUT;
    }
    if (answer.isDone()) {
      answer = new CompletableFuture<>();
      context.sendSplitRequest();
    }
    return InputStatus.NOTHING_AVAILABLE;
  }

  private void advance(RunRange range, ReaderOutput<Stretch> output) {
    try {
      output.collect(runner.advance(range.next(), range.begun()));
    } catch (RunFault e) {
      throw new SuppressRestartsException(e);
    }
    RunState unfinished = runner.unfinished();
    long next = unfinished == null ? range.next() + 1 : range.next();
    if (next < range.end()) {
      ranges.addFirst(new RunRange(next, range.end(), unfinished));
    }
  }

  @Override
  public List<RunRange> snapshotState(long checkpointId) {
    return ranges.stream().map(RunRange::copy).toList();
  }

  @Override
  public void addSplits(List<RunRange> more) {
    ranges.addAll(more);
    answer.complete(null);
  }

  @Override
  public void notifyNoMoreSplits() {
    noMore = true;
    answer.complete(null);
  }

  @Override
  public CompletableFuture<Void> isAvailable() {
    return answer;
  }

  @Override
  public void start() {}

  @Override
  public void close() {
    runner.close();
  }
}
