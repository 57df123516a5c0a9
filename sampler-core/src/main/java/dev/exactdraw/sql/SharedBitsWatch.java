package dev.exactdraw.sql;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Warns once when a key's first draw is taken from two distributions, which is how two calls that
 * share a seed and stream name show. It looks only at a task's first draws. For one thread.
 */
@Internal
public final class SharedBitsWatch {
  static final int WATCHED_DRAWS = 1000;

  private record Bits(Seed seed, String stream, Key key) {}

  private final Consumer<String> warning;
  private final Map<Bits, Integer> lawHashes = new HashMap<>();
  private int drawsLeft = WATCHED_DRAWS;

  public SharedBitsWatch(Consumer<String> warning) {
    this.warning = warning;
  }

  /** For a caller that belongs to no task. */
  public static SharedBitsWatch unheard() {
    return new SharedBitsWatch(warning -> {});
  }

  void see(Object seed, String stream, Key key, String law) {
    if (drawsLeft == 0) {
      return;
    }
    drawsLeft--;
    Integer earlier =
        lawHashes.put(new Bits(SamplerCache.toSeed(seed), stream, key), law.hashCode());
    if (earlier != null && earlier != law.hashCode()) {
      drawsLeft = 0;
      warning.accept(
          "One key drew from two distributions with the same seed and the stream name '"
              + stream
              + "'. Both draws use the same random bits, so their values are strongly correlated."
              + " Give each call its own stream name, and each row its own key.");
    }
    if (drawsLeft == 0) {
      lawHashes.clear();
    }
  }
}
