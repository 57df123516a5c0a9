package dev.exactdraw.sql;

import dev.exactdraw.bits.Key;
import dev.exactdraw.internal.Internal;
import java.util.Arrays;

/** Makes a key of SQL values. */
@Internal
public final class SqlKeys {
  private SqlKeys() {}

  /** The values from {@code first} on: one is a key by itself, and several are a tuple. */
  public static Key of(Object[] values, int first) {
    return Key.from(
        values.length - first == 1
            ? values[first]
            : Arrays.asList(values).subList(first, values.length));
  }
}
