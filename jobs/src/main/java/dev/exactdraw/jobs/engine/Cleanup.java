package dev.exactdraw.jobs.engine;

import java.io.Closeable;
import java.io.IOException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.flink.util.ShutdownHookUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What to undo when a run ends in any way, Ctrl-C included. The last step added runs first. */
public final class Cleanup implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Cleanup.class);
  private static final String NAME = "exactdraw";
  private static final int TRIES = 5;

  private final Deque<Closeable> steps = new ConcurrentLinkedDeque<>();
  private final Deque<Closeable> waitingSteps = new ConcurrentLinkedDeque<>();
  private final Thread hook = ShutdownHookUtil.addShutdownHook(this::runSteps, NAME, LOG);

  public void add(Closeable step) {
    steps.push(step);
  }

  /** Adds a step that waits for Flink. These run before the others. */
  public void addWaiting(Closeable step) {
    waitingSteps.push(step);
  }

  /** For when Flink can no longer be expected to answer. */
  public void runWithoutWaiting() {
    run(steps);
  }

  @Override
  public void close() {
    runSteps();
    ShutdownHookUtil.removeShutdownHook(hook, NAME, LOG);
  }

  private synchronized void runSteps() {
    run(waitingSteps);
    run(steps);
  }

  private static void run(Deque<Closeable> queue) {
    for (Closeable step = queue.poll(); step != null; step = queue.poll()) {
      // An embedded cluster that is shutting down still changes the folders being deleted.
      for (int i = 0; i < TRIES; i++) {
        try {
          step.close();
          break;
        } catch (IOException | RuntimeException e) {
          LOG.info("Could not clean up", e);
        }
      }
    }
  }
}
