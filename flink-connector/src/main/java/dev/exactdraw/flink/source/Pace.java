package dev.exactdraw.flink.source;

import java.util.function.LongSupplier;

/** Spaces a reader's draws in time. */
final class Pace {
  /** Timers wake late, so a reader may catch up, but by no more than this after a stall. */
  private static final double CATCH_UP_NANOS = 50e6;

  private final LongSupplier nanoClock;
  private final long origin;
  private final double nanosPerDraw;
  private double nextDue;

  Pace(double drawsPerSecond, LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    this.origin = nanoClock.getAsLong();
    this.nanosPerDraw = 1e9 / drawsPerSecond;
  }

  /** Takes a turn and returns 0, or returns the nanoseconds until the next one. */
  long tryTurn() {
    if (nanosPerDraw == 0) {
      return 0;
    }
    double now = (double) (nanoClock.getAsLong() - origin);
    if (now < nextDue) {
      return (long) Math.ceil(nextDue - now);
    }
    nextDue = Math.max(nextDue, now - CATCH_UP_NANOS) + nanosPerDraw;
    return 0;
  }
}
