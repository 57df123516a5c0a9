package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.StreamFunction;

/**
 * {@code exact_draws_in_order}: continues each key's stream from row to row, in an order that does
 * not depend on how rows arrive. It needs Flink 2.1 or later, in streaming mode.
 *
 * <pre>{@code
 * SELECT id, draw_number, draw_value FROM exact_draws_in_order(
 *   input => TABLE requests PARTITION BY id, order_by => DESCRIPTOR(ts, seq),
 *   seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law))
 * }</pre>
 *
 * <p>A row waits until the watermark reaches the first column of {@code order_by}, or the input
 * ends. A late row and rows that tie are errors. The other arguments are those of {@link
 * ExactDrawProcessFunction}, and must be literals.
 */
public final class ExactDrawOrderedFunction extends OrderedProcessFunction {
  private static final long serialVersionUID = 1L;

  /** Called by Flink. */
  public ExactDrawOrderedFunction() {
    super(StreamFunction.EXACT_DRAWS_IN_ORDER);
  }
}
