package dev.exactdraw.jobs.input;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.TableReader;
import dev.exactdraw.jobs.table.raw.InputException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys that a table repeats. Of a large table it remembers only those that a Bloom filter
 * suspects, which has no false negatives.
 */
final class RepeatedKeys {
  private static final int MOST_REMEMBERED = 100_000;
  private static final int BITS_PER_KEY = 16;
  private static final long MOST_BITS = 1L << 29;
  private static final int PROBES = 6;

  private final Map<Key, Long> firstLines = new HashMap<>();
  private final @Nullable Set<Key> suspects;

  RepeatedKeys(KeyedTable input) {
    suspects = input.table().rowCount() > MOST_REMEMBERED ? suspects(input) : null;
  }

  /** The line of an earlier call with this key, if there was one. */
  @Nullable Long earlierLine(Key key, long line) {
    return suspects == null || suspects.contains(key) ? firstLines.putIfAbsent(key, line) : null;
  }

  private static Set<Key> suspects(KeyedTable input) {
    int bits = (int) Math.min(MOST_BITS, BITS_PER_KEY * input.table().rowCount());
    BitSet seen = new BitSet(bits);
    Set<Key> found = new HashSet<>();
    try (TableReader reader = input.table().read()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        Key key = keyOrNull(input, row);
        if (key != null && !add(key, seen, bits)) {
          found.add(key);
        }
      }
    }
    return found;
  }

  private static @Nullable Key keyOrNull(KeyedTable input, Row row) {
    try {
      return input.keyOf(row);
    } catch (InputException e) {
      return null;
    }
  }

  /** Returns whether the key is certainly new. */
  private static boolean add(Key key, BitSet seen, int bits) {
    long hash = 0;
    for (byte part : key.encoded()) {
      hash = Long.rotateLeft((hash + part) * 0x9e3779b97f4a7c15L, 29);
    }
    SplittableRandom places = new SplittableRandom(hash);
    boolean isNew = false;
    for (int i = 0; i < PROBES; i++) {
      int place = places.nextInt(bits);
      isNew |= !seen.get(place);
      seen.set(place);
    }
    return isNew;
  }
}
