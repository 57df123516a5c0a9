package dev.exactdraw.jobs.output.typed;

/**
 * A column of typed output.
 *
 * @param precision the digits of a decimal
 * @param scale those of them after the point
 */
public record Field(String name, Type type, int precision, int scale) {
  /** Each holds every cell of its column without loss. */
  public enum Type {
    TEXT,
    BOOLEAN,
    DATE,
    INTEGER,
    DECIMAL,
    DOUBLE,
    /** Numbers that no type of Parquet holds. */
    LONG_NUMBER
  }

  static Field of(String name, Type type) {
    return new Field(name, type, 0, 0);
  }
}
