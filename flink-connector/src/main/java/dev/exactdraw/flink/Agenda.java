package dev.exactdraw.flink;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.flink.streaming.api.operators.InternalTimer;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.streaming.api.operators.sorted.state.BatchExecutionInternalTimeService;
import org.apache.flink.util.function.ThrowingConsumer;

/**
 * The event-time timers of an {@link EventTimeOperator}: the function's and its own, which share
 * one service so that they fire in one order of time. A timer's namespace says whose it is.
 *
 * <p>Flink's batch service ignores a timer that is set while another fires. It handles one key at a
 * time and takes no checkpoints, so there the timers are kept here, and one of Flink's fires them.
 */
final class Agenda {
  /** A timer of the current key. */
  record Due(long time, boolean ofFunction) {
    static Due function(long time) {
      return new Due(time, true);
    }

    static Due operator(long time) {
      return new Due(time, false);
    }
  }

  private final InternalTimerService<Boolean> service;
  private final boolean batch;
  private final NavigableSet<Due> batchTimers =
      new TreeSet<>(Comparator.comparingLong(Due::time).thenComparing(Due::ofFunction));
  private boolean batchArmed;

  Agenda(InternalTimerService<Boolean> service) {
    this.service = service;
    this.batch = service instanceof BatchExecutionInternalTimeService;
  }

  void set(Due due) {
    if (!batch) {
      service.registerEventTimeTimer(due.ofFunction, due.time);
      return;
    }
    batchTimers.add(due);
    if (!batchArmed) {
      batchArmed = true;
      service.registerEventTimeTimer(false, Long.MAX_VALUE);
    }
  }

  void delete(Due due) {
    if (batch) {
      batchTimers.remove(due);
    } else {
      service.deleteEventTimeTimer(due.ofFunction, due.time);
    }
  }

  /** Hands over what a timer of Flink's stands for. */
  void fire(InternalTimer<?, Boolean> timer, ThrowingConsumer<Due, Exception> handler)
      throws Exception {
    if (!batch) {
      handler.accept(new Due(timer.getTimestamp(), timer.getNamespace()));
      return;
    }
    for (Due due = batchTimers.pollFirst(); due != null; due = batchTimers.pollFirst()) {
      handler.accept(due);
    }
    batchArmed = false;
  }

  long processingTime() {
    return service.currentProcessingTime();
  }

  long watermark() {
    return service.currentWatermark();
  }
}
