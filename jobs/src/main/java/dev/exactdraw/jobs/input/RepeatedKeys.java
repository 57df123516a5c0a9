package dev.exactdraw.jobs.input;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.TableReader;
import dev.exactdraw.jobs.table.raw.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys that a table repeats. Of a large table it remembers only those that a Bloom filter
 * suspects, which has no false negatives.
 */
final class RepeatedKeys {
  private static final int MOST_REMEMBERED = 100_000;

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
    KeyFilter seen = new KeyFilter(input.table().rowCount());
    Set<Key> found = new HashSet<>();
    try (TableReader reader = input.table().read()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        Key key = keyOrNull(input, row);
        if (key != null && !seen.add(KeyFilter.hash(key))) {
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
}
