package dev.exactdraw.spark;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowFunction;
import dev.exactdraw.sql.SqlFunction;
import dev.exactdraw.sql.SqlText;
import java.math.BigDecimal;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.unsafe.types.UTF8String;

/** Evaluates one call on Spark's internal values. It is public for Spark's generated code. */
@Internal
public final class CallEvaluator {
  private final RowFunction function;
  private final UTF8String[] lastBytes;
  private final String[] lastText;

  /** For one thread, and one {@link SqlFunction} by its constant's name. */
  public CallEvaluator(String function, int arity) {
    this.function = SqlFunction.valueOf(function).newRowFunction(TaskWatch.join());
    this.lastBytes = new UTF8String[arity];
    this.lastText = new String[arity];
  }

  /** Takes arguments that are not NULL, and overwrites the array. */
  public Object apply(Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof UTF8String text) {
        arguments[i] = decode(i, text);
      } else if (arguments[i] instanceof Decimal decimal) {
        arguments[i] = decimal.toJavaBigDecimal();
      }
    }
    Object result = function.apply(arguments);
    if (result instanceof String text) {
      return UTF8String.fromString(text);
    }
    return result instanceof BigDecimal decimal ? Decimal.apply(decimal) : result;
  }

  /** Most text arguments are the same in every row, so each is decoded only when it changes. */
  private String decode(int argument, UTF8String text) {
    if (lastBytes[argument] == null || !text.binaryEquals(lastBytes[argument])) {
      // The text may point into a buffer that Spark fills again for the next row.
      UTF8String copy = text.copy();
      lastText[argument] = SqlText.decode(copy.getBytes());
      lastBytes[argument] = copy;
    }
    return lastText[argument];
  }
}
