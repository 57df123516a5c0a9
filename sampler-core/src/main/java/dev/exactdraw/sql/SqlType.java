package dev.exactdraw.sql;

import dev.exactdraw.internal.Internal;

/** The kinds of SQL type that the functions tell apart, each with the Java class of its values. */
@Internal
public enum SqlType {
  /** CHAR, VARCHAR and STRING, as a {@link String}. */
  TEXT,
  /** TINYINT to BIGINT, as a {@link Byte}, {@link Short}, {@link Integer} or {@link Long}. */
  INTEGER,
  /** BINARY and VARBINARY, as a {@code byte[]}. */
  BYTES,
  /** DECIMAL, as a {@link java.math.BigDecimal}. */
  DECIMAL,
  /** DOUBLE, as a {@link Double}. */
  DOUBLE,
  /** FLOAT, which no function takes. */
  FLOAT,
  /** The type of a bare NULL, which every function takes anywhere. */
  NULL,
  /** Any other type, which no function takes. */
  OTHER
}
