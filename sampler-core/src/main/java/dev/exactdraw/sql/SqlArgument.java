package dev.exactdraw.sql;

import dev.exactdraw.internal.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an argument when a query is planned.
 *
 * @param typeName the type as the engine spells it
 * @param constantText the value, if it is text that is the same in every row
 */
@Internal
public record SqlArgument(SqlType type, String typeName, @Nullable String constantText) {
  /** Refuses a type that cannot be a key, or a part of one. */
  public void requireKey(String place) {
    require(
        place,
        "text, an integer or bytes. Cast it, for example with CAST(x AS STRING) or CAST(x AS"
            + " BIGINT)",
        SqlType.TEXT,
        SqlType.INTEGER,
        SqlType.BYTES);
  }

  /** Refuses a type that is not text. */
  public void requireText(String place) {
    require(place, "text", SqlType.TEXT);
  }

  void require(String place, String expected, SqlType... allowed) {
    if (type != SqlType.NULL && !List.of(allowed).contains(type)) {
      throw new IllegalArgumentException(
          place + " has the type " + typeName + ", but must be " + expected + ".");
    }
  }
}
