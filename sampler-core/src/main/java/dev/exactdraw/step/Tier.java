package dev.exactdraw.step;

/** What settled a draw, from the cheapest on. A tier that cannot prove its answer hands on. */
public enum Tier {
  TABLE,
  DOUBLE_DOUBLE,
  /** A guess proved on big integers. */
  BALL,
  /** The interval search of the paper. */
  LITERAL
}
