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
  EXACT_VALUES_IN_ORDER(ResultType.DECIMAL, true),
  EXACT_DOUBLES(ResultType.DOUBLE, false),
  EXACT_DOUBLES_IN_ORDER(ResultType.DOUBLE, true);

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

  /** The name of the function to use for values of another type. */
  public String formOf(ResultType other) {
    return nameOf(other, inOrder);
  }

  /** The name of the function to use where the order of rows is not fixed. */
  public String orderedForm() {
    return nameOf(type, true);
  }

  private static String nameOf(ResultType type, boolean inOrder) {
    return type.scalarName() + (inOrder ? "s_in_order" : "s");
  }
}
