package dev.exactdraw.flink;

import dev.exactdraw.bits.Key;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.step.StreamPosition;
import org.jspecify.annotations.Nullable;

/**
 * Catches a caller of {@link KeyedDraws} who passes something other than the current key, by what
 * that does to state: a passed key meets another's position, or starts twice in a row.
 */
final class KeyCheck {
  /** Checking a position costs an HMAC, so after this many only one in this many is checked. */
  private static final int SAMPLE = 1024;

  private final KeyedSampler sampler;
  private @Nullable Key lastStarted;
  private long positionsSeen;

  KeyCheck(KeyedSampler sampler) {
    this.sampler = sampler;
  }

  void check(Object passedKey, @Nullable StreamPosition stored) {
    if (stored == null) {
      Key key = FlinkKeys.toKey(passedKey);
      if (lastStarted != null && lastStarted.equals(key)) {
        throw wrongKey(key);
      }
      lastStarted = key;
    } else if (++positionsSeen < SAMPLE || positionsSeen % SAMPLE == 0) {
      Key key = FlinkKeys.toKey(passedKey);
      try {
        sampler.restore(key, sampler.save(stored));
      } catch (IllegalArgumentException e) {
        throw wrongKey(key);
      }
    }
  }

  void keyForgotten() {
    lastStarted = null;
  }

  private static IllegalStateException wrongKey(Key key) {
    return new IllegalStateException(
        "The key " + key + " passed to KeyedDraws is not the key that keyBy gave the record.");
  }
}
