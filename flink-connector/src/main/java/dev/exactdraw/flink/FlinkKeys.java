package dev.exactdraw.flink;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.state.StreamRefusedException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.java.tuple.Tuple;

/** Maps Flink's keys to those of the stream format. */
final class FlinkKeys {
  private FlinkKeys() {}

  static Key toKey(Object flinkKey) {
    if (flinkKey instanceof Tuple tuple) {
      List<Key> parts = new ArrayList<>(tuple.getArity());
      for (int i = 0; i < tuple.getArity(); i++) {
        parts.add(toKey(tuple.getField(i)));
      }
      return Key.tuple(parts);
    }
    if (flinkKey instanceof List<?> list) {
      return Key.tuple(list.stream().map(FlinkKeys::toKey).toList());
    }
    try {
      return Key.from(flinkKey);
    } catch (IllegalArgumentException e) {
      throw new StreamRefusedException(
          "Cannot draw for this Flink key: "
              + e.getMessage()
              + ". In keyBy, map it to a String, an integer, a Key, or a Tuple of those.");
    }
  }
}
