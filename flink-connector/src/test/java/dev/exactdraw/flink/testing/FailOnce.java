package dev.exactdraw.flink.testing;

import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.flink.api.common.functions.FilterFunction;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;

/** Passes everything, and fails once: a few records after a checkpoint that covers some. */
public final class FailOnce<T>
    implements FilterFunction<T>, CheckpointedFunction, CheckpointListener {
  private static final long serialVersionUID = 1L;
  private static final Set<UUID> FAILED = ConcurrentHashMap.newKeySet();

  private final UUID id = UUID.randomUUID();
  private long seen;
  private long covering = Long.MAX_VALUE;
  private long failAt = Long.MAX_VALUE;

  public boolean hasFailed() {
    return FAILED.contains(id);
  }

  @Override
  public boolean filter(T value) {
    if (++seen >= failAt && FAILED.add(id)) {
      throw new IllegalStateException("A planned failure");
    }
    return true;
  }

  @Override
  public void snapshotState(FunctionSnapshotContext context) {
    if (seen > 0) {
      covering = Math.min(covering, context.getCheckpointId());
    }
  }

  @Override
  public void notifyCheckpointComplete(long checkpoint) {
    if (checkpoint >= covering) {
      failAt = Math.min(failAt, seen + 5);
    }
  }

  /** For a step at the source, which keeps the job from ending before the failure. */
  public FilterFunction<T> holdBack() {
    UUID failure = id;
    return value -> {
      if (!FAILED.contains(failure)) {
        Thread.sleep(10);
      }
      return true;
    };
  }

  @Override
  public void initializeState(FunctionInitializationContext context) {}
}
