package dev.exactdraw;

import dev.exactdraw.internal.Internal;

/** What settled a draw, from the cheapest on. A tier that cannot prove its answer hands on. */
@Internal
public enum Tier {
  TABLE,
  DOUBLE_DOUBLE,
  /** A guess proved on big integers. */
  BALL,
  /** The interval search of the paper. */
  LITERAL
}
