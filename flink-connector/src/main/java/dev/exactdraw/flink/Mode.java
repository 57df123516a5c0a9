package dev.exactdraw.flink;

import java.io.Serializable;

/**
 * How an operator orders a key's records and cuts its life into streams.
 *
 * @param epochMillis the length of an epoch, or 0 for one stream per key
 */
record Mode(boolean ordered, long epochMillis) implements Serializable {
  static final Mode PLAIN = new Mode(false, 0);

  boolean hasEpochs() {
    return epochMillis > 0;
  }

  long epochOf(long timestamp) {
    return Math.floorDiv(timestamp, epochMillis);
  }

  /**
   * When the next epoch starts; the last epoch that a long can reach ends at its greatest value.
   */
  long endOfEpochAt(long timestamp) {
    long end = timestamp + (epochMillis - Math.floorMod(timestamp, epochMillis));
    return end < timestamp ? Long.MAX_VALUE : end;
  }

  /** Stored in checkpoints and compared on restore, so its wording is fixed. */
  String label() {
    return (ordered ? "ordered" : "plain")
        + (hasEpochs() ? ", in epochs of " + epochMillis + " ms" : "");
  }
}
