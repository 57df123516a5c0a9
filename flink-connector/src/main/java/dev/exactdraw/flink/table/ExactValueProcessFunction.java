package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.StreamFunction;

/**
 * {@code exact_values}: as {@link ExactDrawProcessFunction}, but {@code draw_value} is x·step as a
 * DECIMAL(38, 18).
 */
public final class ExactValueProcessFunction extends StreamProcessFunction {
  private static final long serialVersionUID = 1L;

  /** Called by Flink. */
  public ExactValueProcessFunction() {
    super(StreamFunction.EXACT_VALUES);
  }
}
