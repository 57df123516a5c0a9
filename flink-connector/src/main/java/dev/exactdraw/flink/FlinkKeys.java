package dev.exactdraw.flink;

import dev.exactdraw.bits.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.java.tuple.Tuple;
import org.apache.flink.api.java.typeutils.ListTypeInfo;
import org.apache.flink.api.java.typeutils.TupleTypeInfo;

/** Maps Flink's keys to those of the stream format. */
final class FlinkKeys {
  private static final String REMEDY =
      " In keyBy, map it to a String, an integer, a Key, or a Tuple of those, or give a function"
          + " from your key to a Key: Sampling.of(keyed, key -> Key.of(key.toString())).";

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
      throw new IllegalStateException(
          "Cannot draw for this Flink key: " + e.getMessage() + "." + REMEDY, e);
    }
  }

  /** Refuses a type of which no value can be a key. One as wide as Object is left to its values. */
  static void checkType(TypeInformation<?> type) {
    if (!mayHoldKeys(type)) {
      throw new IllegalArgumentException("Cannot draw for keys of the type " + type + "." + REMEDY);
    }
  }

  private static boolean mayHoldKeys(TypeInformation<?> type) {
    if (type instanceof TupleTypeInfo<?> tuple) {
      return IntStream.range(0, tuple.getArity()).allMatch(i -> mayHoldKeys(tuple.getTypeAt(i)));
    }
    if (type instanceof ListTypeInfo<?> list) {
      return mayHoldKeys(list.getElementTypeInfo());
    }
    Class<?> values = type.getTypeClass();
    return Tuple.class.isAssignableFrom(values)
        || List.class.isAssignableFrom(values)
        || Stream.of(
                String.class,
                Long.class,
                Integer.class,
                Short.class,
                Byte.class,
                byte[].class,
                Key.class,
                ArrayList.class)
            .anyMatch(values::isAssignableFrom);
  }
}
