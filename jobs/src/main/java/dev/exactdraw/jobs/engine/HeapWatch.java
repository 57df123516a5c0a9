package dev.exactdraw.jobs.engine;

import dev.exactdraw.jobs.cli.Failures;
import java.io.PrintWriter;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Ends the process when an embedded job has filled the heap. Left alone, any of Flink's threads may
 * die of that, and the JVM then hangs, even in its shutdown.
 */
public final class HeapWatch implements AutoCloseable {
  private static final int RESERVE_BYTES = 4 << 20;
  private static final long POLL_NANOS = Duration.ofMillis(20).toNanos();

  private final PrintWriter err;
  private final Runnable deleteFiles;
  private final String message =
      "exactdraw: " + Failures.describe(new OutOfMemoryError("Java heap space"));
  private volatile boolean closed;

  public HeapWatch(PrintWriter err, Runnable deleteFiles) {
    this.err = err;
    this.deleteFiles = deleteFiles;
    Thread thread = new Thread(this::watch, "exactdraw heap watch");
    thread.setDaemon(true);
    thread.start();
  }

  private void watch() {
    try {
      while (!closed) {
        // Java gives up a soft reference before it runs out, which leaves room for the message.
        SoftReference<byte[]> reserve = new SoftReference<>(new byte[RESERVE_BYTES]);
        while (!closed && reserve.get() != null) {
          LockSupport.parkNanos(POLL_NANOS);
        }
        if (!closed && isFull()) {
          halt();
        }
      }
    } catch (OutOfMemoryError e) {
      halt();
    }
  }

  /** Java may also drop the reserve merely because it is old. */
  private static boolean isFull() {
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return free < 2L * RESERVE_BYTES;
  }

  private void halt() {
    try {
      err.println(message);
      deleteFiles.run();
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
