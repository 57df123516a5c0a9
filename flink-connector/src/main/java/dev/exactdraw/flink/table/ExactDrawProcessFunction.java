package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.StreamFunction;

/**
 * {@code exact_draws}: continues each key's stream from row to row. It needs Flink 2.1 or later, in
 * streaming mode.
 *
 * <pre>{@code
 * SELECT id, draw_number, draw_value FROM exact_draws(
 *   input => TABLE requests PARTITION BY id,
 *   seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law))
 * }</pre>
 *
 * <p>Each row comes out with {@code draw_number}, the BIGINT {@code draw_value} and {@code
 * draw_error}. The optional arguments are {@code law}, one distribution in place of {@code
 * law_column}; {@code epsilon}; and {@code keep_errors}, which makes a bad request a row with its
 * cause instead of a failure. A key's state never expires. Without {@code seed}, each TaskManager
 * reads a secret one where the option {@code exactdraw.seed-file} or {@code
 * exactdraw.seed-variable} says.
 *
 * <p>A key's values depend on the order in which its rows arrive. To fix that order, use {@link
 * ExactDrawOrderedFunction}, and not {@code ORDER BY}, with which Flink loses rows.
 */
public final class ExactDrawProcessFunction extends StreamProcessFunction {
  private static final long serialVersionUID = 1L;

  /** Called by Flink. */
  public ExactDrawProcessFunction() {
    super(StreamFunction.EXACT_DRAWS);
  }
}
