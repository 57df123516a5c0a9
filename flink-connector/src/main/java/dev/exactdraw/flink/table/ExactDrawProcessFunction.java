package dev.exactdraw.flink.table;

import dev.exactdraw.sql.ResultType;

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
 * cause instead of a failure. A key's state never expires.
 *
 * <p>A key's values depend on the order of its rows. {@code ORDER BY} after {@code PARTITION BY}
 * fixes that order by event time, and drops late rows. Do not use it on a bounded input, where
 * Flink 2.3.0 has lost rows.
 */
public final class ExactDrawProcessFunction extends StreamProcessFunction {
  private static final long serialVersionUID = 1L;

  /** Called by Flink. */
  public ExactDrawProcessFunction() {
    super(FunctionClasses.DRAWS, ResultType.BIGINT);
  }
}
