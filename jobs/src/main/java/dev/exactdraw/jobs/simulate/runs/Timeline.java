package dev.exactdraw.jobs.simulate.runs;

import java.io.Serializable;

/** The steps that are looked at: 0, every K-th, and the last. */
public record Timeline(long last, long every) implements Serializable {
  public long count() {
    return indexOf(last) + 1;
  }

  public boolean includes(long step) {
    return every == 1 || step == last || step % every == 0;
  }

  /** For a step that is included. */
  public long indexOf(long step) {
    return every == 1 ? step : -Math.floorDiv(-step, every);
  }

  public long stepAt(long index) {
    return index == indexOf(last) ? last : index * every;
  }

  /** Evenly spaced ones of these, with at most so many gaps. */
  public Timeline thinned(int gaps) {
    long stride = Math.max(1, -Math.floorDiv(-indexOf(last), gaps));
    return new Timeline(last, Math.min(every, Math.max(1, last)) * stride);
  }
}
