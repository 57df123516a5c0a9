package dev.exactdraw.flink.table.call;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.ResultType;
import java.util.Locale;

/** The functions that continue each key's stream from row to row. */
@Internal
public enum StreamFunction {
  EXACT_DRAWS(ResultType.BIGINT, false),
  EXACT_VALUES(ResultType.DECIMAL, false),
  EXACT_DRAWS_IN_ORDER(ResultType.BIGINT, true),
  EXACT_VALUES_IN_ORDER(ResultType.DECIMAL, true);

  private final ResultType type;
  private final boolean inOrder;

  StreamFunction(ResultType type, boolean inOrder) {
    this.type = type;
    this.inOrder = inOrder;
  }

  public String sqlName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public ResultType type() {
    return type;
  }

  public boolean inOrder() {
    return inOrder;
  }

  /** The name of the function to use for a step other than 1. */
  public String decimalForm() {
    return (inOrder ? EXACT_VALUES_IN_ORDER : EXACT_VALUES).sqlName();
  }

  /** The name of the function to use where the order of rows is not fixed. */
  public String orderedForm() {
    return (type == ResultType.BIGINT ? EXACT_DRAWS_IN_ORDER : EXACT_VALUES_IN_ORDER).sqlName();
  }
}
