package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;

/** A law that is used once, in plain doubles. */
@Internal
public interface RoughLaw {
  /**
   * Fills the cell for the x whose slice of the CDF seems to hold u, and returns whether it could.
   */
  boolean locate(double u, Cell cell);
}
