package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.StreamFunction;

/**
 * {@code exact_values_in_order}: as {@link ExactDrawOrderedFunction}, but {@code draw_value} is
 * x·step as a DECIMAL(38, 18).
 */
public final class ExactValueOrderedFunction extends OrderedProcessFunction {
  private static final long serialVersionUID = 1L;

  /** Called by Flink. */
  public ExactValueOrderedFunction() {
    super(StreamFunction.EXACT_VALUES_IN_ORDER);
  }
}
