package dev.exactdraw.jobs.table.number;

import dev.exactdraw.jobs.table.raw.Limits;
import java.io.Serializable;
import java.math.BigDecimal;

/**
 * How the numbers of one column are read.
 *
 * @param mark the decimal mark
 * @param settlesComma whether the file is clear enough to read {@code 1,234}
 * @param settlesPoint whether the file is clear enough to read {@code 1.234}
 * @param currency the sign that is passed over, or ""
 */
public record NumberStyle(
    DecimalMark mark, boolean settlesComma, boolean settlesPoint, String currency)
    implements Serializable {

  /** The cell is a number, but the file does not say which. */
  public static final class UnsettledException extends NumberFormatException {
    private static final long serialVersionUID = 1;

    UnsettledException() {
      super(
          "the file does not settle whether this has a decimal mark or a thousands separator; give --decimal point or --decimal comma");
    }
  }

  public static NumberStyle certain(DecimalMark mark) {
    return new NumberStyle(mark, true, true, "");
  }

  /** Returns the exact value, or throws a {@link NumberFormatException} that says what to do. */
  public BigDecimal read(String cell) {
    Amount amount = currency.isEmpty() ? null : Amount.of(cell);
    String text = amount == null ? cell : amount.number();
    BigDecimal value = mark.read(text);
    if (value == null) {
      throw new NumberFormatException(
          mark.other().reads(text)
              ? "has a decimal "
                  + mark.other()
                  + " where the column is read with a decimal "
                  + mark
                  + "; correct the cell, or give --decimal "
                  + mark.other()
              : "not a number such as 12, -0.5, 1e-3 or 5% (at most "
                  + Limits.grouped(Limits.NUMBER_CHARACTERS)
                  + " characters, and an exponent of at most "
                  + Limits.grouped(Limits.EXPONENT)
                  + ")"
                  + (Amount.of(text) == null
                      ? ""
                      : "; a currency sign must be the same on all of a column's numbers"));
    }
    boolean unsettled =
        (!settlesComma && text.indexOf(',') >= 0) || (!settlesPoint && text.indexOf('.') >= 0);
    if (unsettled && mark.other().reads(text)) {
      throw new UnsettledException();
    }
    return value;
  }
}
