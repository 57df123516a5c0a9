package dev.exactdraw.flink.recovery;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;

/**
 * The failures and rescales of a {@link TroubledJob}, at seeded places in its input. Each waits for
 * a checkpoint with new draws in it, and the job crawls meanwhile, so none is missed on any
 * machine.
 */
final class Troubles {
  /** The tasks run in the test's JVM, and find the plan here. */
  static volatile Troubles current;

  private record Trouble(long record, boolean isRescale) {}

  private static final Trouble NONE = new Trouble(Long.MAX_VALUE, false);

  private final Deque<Trouble> later = new ArrayDeque<>();
  private volatile Trouble next;
  private volatile boolean rescaleIsDue;
  private long rescaleCheckpoint = Long.MAX_VALUE;

  /** Plans the same number of failures for each of {@code rescales + 1} runs. */
  Troubles(long seed, long fromRecord, long toRecord, int failuresPerRun, int rescales) {
    int count = (failuresPerRun + 1) * (rescales + 1) - 1;
    for (long record : new Random(seed).longs(count, fromRecord, toRecord).sorted().toArray()) {
      later.add(new Trouble(record, later.size() % (failuresPerRun + 1) == failuresPerRun));
    }
    advance();
  }

  private void advance() {
    next = later.isEmpty() ? NONE : later.remove();
  }

  synchronized int left() {
    return later.size() + (next == NONE ? 0 : 1);
  }

  boolean holdBack(long record) throws InterruptedException {
    if (record >= next.record) {
      Thread.sleep(1);
    }
    return true;
  }

  void failIfDue(long record) {
    if (record >= next.record) {
      synchronized (this) {
        if (record >= next.record && !next.isRescale) {
          advance();
          throw new IllegalStateException("A planned failure at record " + record);
        }
      }
    }
  }

  synchronized void snapshotTaken(long checkpoint, long highestRecord) {
    if (next.isRescale && highestRecord >= next.record) {
      rescaleCheckpoint = Math.min(rescaleCheckpoint, checkpoint);
    }
  }

  synchronized void checkpointCompleted(long checkpoint) {
    rescaleIsDue |= checkpoint >= rescaleCheckpoint;
  }

  boolean rescaleIsDue() {
    return rescaleIsDue;
  }

  synchronized void rescaled() {
    rescaleIsDue = false;
    rescaleCheckpoint = Long.MAX_VALUE;
    advance();
  }
}
