package dev.exactdraw.sql;

import dev.exactdraw.Distributions;
import dev.exactdraw.VariateSource;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Function;

/** The SQL type that a draw is returned as. Only a DOUBLE is ever rounded to fit it. */
@Internal
public enum ResultType {
  /** The integer x, as a {@link Long}. */
  BIGINT,
  /** The value x·step, as a {@link BigDecimal} that fits DECIMAL(38, 18). */
  DECIMAL,

  /** The value of a law on the doubles, or the {@link Double} nearest to another's. */
  DOUBLE,

  /** The label, or the value as the commands print it, as a {@link String}. */
  STRING;

  /** The digits of {@link #DECIMAL}. */
  public static final int PRECISION = 38;

  /** The digits of {@link #DECIMAL} after the point. */
  public static final int SCALE = 18;

  private static final BigDecimal DECIMAL_LIMIT = BigDecimal.TEN.pow(PRECISION - SCALE);

  /** The name of the scalar function that gives this type. */
  public String scalarName() {
    return switch (this) {
      case BIGINT -> "exact_draw";
      case DECIMAL -> "exact_value";
      case DOUBLE -> "exact_double";
      case STRING -> "exact_text";
    };
  }

  /**
   * Refuses a constant distribution that is bad, or whose step this type cannot show.
   *
   * @param formOf what a message tells the user to use for another type
   */
  public void check(String text, Function<ResultType, String> formOf) {
    try {
      parse(text, formOf);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Messages.ofLaw(text, e), e);
    }
  }

  Distribution parse(String text, Function<ResultType, String> formOf) {
    Distribution law = Distributions.parse(text);
    if (this == DOUBLE || this == STRING) {
      return law;
    }
    if (!law.hasStep()) {
      throw new IllegalArgumentException(
          "With no step it gives doubles, but a %s result needs a step. Use %s, or give it one, as in step=0.01."
              .formatted(this, formOf.apply(DOUBLE)));
    }
    BigDecimal step = law.step();
    if (this == BIGINT && step.compareTo(BigDecimal.ONE) != 0) {
      throw new IllegalArgumentException(
          "The step is "
              + step
              + ", but a BIGINT result needs step 1. Use "
              + formOf.apply(DECIMAL)
              + ".");
    }
    if (step.scale() > SCALE && step.stripTrailingZeros().scale() > SCALE) {
      throw new IllegalArgumentException(
          "The step is " + step + ", but DECIMAL(38, 18) has only 18 digits after the point.");
    }
    return law;
  }

  /**
   * Draws from a law that {@link #parse} gave.
   *
   * @throws ArithmeticException if the value does not fit; it still counts as drawn
   */
  Object draw(VariateSource source, Distribution law) {
    if (this == DOUBLE || this == STRING) {
      return this == DOUBLE ? source.drawDouble(law) : source.drawText(law);
    }
    if (this == BIGINT) {
      try {
        return source.draw(law);
      } catch (ArithmeticException e) {
        throw new ArithmeticException(
            "The value drawn does not fit a BIGINT, which holds -2^63 to 2^63 - 1.");
      }
    }
    BigDecimal value = source.drawValue(law);
    if (value.abs().compareTo(DECIMAL_LIMIT) >= 0) {
      BigInteger whole = value.toBigInteger().abs();
      throw new ArithmeticException(
          "The value drawn has "
              + whole.toString().length()
              + " digits before the point, but DECIMAL(38, 18) holds at most 20.");
    }
    return value.setScale(SCALE);
  }
}
