package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.StreamFunction;

/**
 * {@code exact_doubles_in_order}: as {@link ExactDrawOrderedFunction}, but {@code draw_value} is a
 * DOUBLE.
 */
public final class ExactDoubleOrderedFunction extends OrderedProcessFunction {
  private static final long serialVersionUID = 1L;

  /** Called by Flink. */
  public ExactDoubleOrderedFunction() {
    super(StreamFunction.EXACT_DOUBLES_IN_ORDER);
  }
}
