package dev.exactdraw.sql;

import dev.exactdraw.internal.Internal;

/** Evaluates a scalar function row by row. It holds caches, so each thread needs its own. */
@Internal
public interface RowFunction {
  /**
   * Returns the result for one row.
   *
   * @param arguments of the types that {@link SqlFunction#check} accepted. None is NULL: such a row
   *     gives NULL without a call. The array is not kept.
   */
  Object apply(Object[] arguments);
}
