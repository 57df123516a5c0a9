package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.StreamFunction;

/**
 * {@code exact_doubles}: as {@link ExactDrawProcessFunction}, but {@code draw_value} is a DOUBLE.
 */
public final class ExactDoubleProcessFunction extends StreamProcessFunction {
  private static final long serialVersionUID = 1L;

  /** Called by Flink. */
  public ExactDoubleProcessFunction() {
    super(StreamFunction.EXACT_DOUBLES);
  }
}
