package dev.exactdraw.flink.source;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.StreamSpec;
import java.io.Serializable;

/** What a source draws. */
record Plan(StreamSpec spec, Distribution distribution, long keys, long drawsPerKey)
    implements Serializable {
  static final long ENDLESS = -1;

  boolean isBounded() {
    return drawsPerKey != ENDLESS;
  }

  /** Stored in checkpoints and compared on restore, so its wording is fixed. */
  String label() {
    return (isBounded() ? drawsPerKey : "endless")
        + " draws of "
        + distribution
        + " for each of "
        + keys
        + " keys";
  }
}
