package dev.exactdraw.model.program;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a row's cells from Java's values. */
public final class Cells {
  private Cells() {}

  /** Only the columns that the program uses are looked at. */
  public static Value[] of(Program program, Map<String, ?> columns) {
    Value[] cells = new Value[program.cells().size()];
    for (int i = 0; i < cells.length; i++) {
      Program.Cell cell = program.cells().get(i);
      Object given = columns.get(cell.column());
      try {
        cells[i] = cell.text() ? text(given) : number(given);
      } catch (IllegalArgumentException e) {
        throw program.refusal(
            cell.at(),
            "the column '%s' %s".formatted(Excerpt.of(cell.column()), problem(given, columns)));
      }
    }
    return cells;
  }

  /** Refuses a number that is past the limits. */
  public static Value of(BigDecimal number) {
    Value value = Value.of(number);
    return number.precision() <= 18 && Math.abs((long) number.scale()) <= 18
        ? value
        : Value.of(value.real()).shortened();
  }

  private static String problem(@Nullable Object given, Map<String, ?> columns) {
    if (given == null) {
      return "has no value. Those given are " + Excerpt.of(columns.keySet());
    }
    return given instanceof Float
        ? "is a float, which could mean 0.1 or 0.10000000149011612: give a double or a BigDecimal"
        : "must be a finite number, with a decimal exponent within 4000 of 0, but is '"
            + Excerpt.of(given)
            + "'";
  }

  private static Value text(@Nullable Object given) {
    if (given == null) {
      throw new IllegalArgumentException();
    }
    return Value.ofText(given.toString());
  }

  private static Value number(@Nullable Object given) {
    if (given instanceof Integer || given instanceof Long) {
      return Value.of(((Number) given).longValue());
    }
    if (given instanceof Double number) {
      return Double.isFinite(number)
          ? Value.of(ShortestDecimal.of(number))
          : Value.of(Real.of(number));
    }
    if (given instanceof Boolean truth) {
      return Value.of(truth.booleanValue());
    }
    if (given instanceof Real real) {
      return Value.of(real);
    }
    if ((given instanceof Number && !(given instanceof Float)) || given instanceof CharSequence) {
      return of(new BigDecimal(given.toString().strip()));
    }
    throw new IllegalArgumentException();
  }
}
