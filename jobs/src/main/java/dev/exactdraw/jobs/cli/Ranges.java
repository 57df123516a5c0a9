package dev.exactdraw.jobs.cli;

import dev.exactdraw.internal.Internal;
import java.math.BigDecimal;
import picocli.CommandLine.TypeConversionException;

/** Reads and checks the whole numbers of options. */
@Internal
public final class Ranges {
  private Ranges() {}

  /** Returns the value, or refuses it with the option's name and range. */
  public static long check(String option, long value, long min, long max) {
    if (value < min || value > max) {
      String range = max == Long.MAX_VALUE ? "at least " + min : "from " + min + " to " + max;
      throw new IllegalArgumentException(option + " is " + value + ", but must be " + range);
    }
    return value;
  }

  /** Reads {@code 1000000}, {@code 1_000_000} or {@code 1e6}. */
  public static long parseLong(String text) {
    try {
      return new BigDecimal(text.strip().replace("_", "")).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new TypeConversionException("'" + text + "' is not a whole number of at most 64 bits");
    }
  }

  /** As {@link #parseLong}, for an {@code int}. */
  public static int parseInt(String text) {
    long value = parseLong(text);
    if (value != (int) value) {
      throw new TypeConversionException("'" + text + "' is not a whole number of at most 32 bits");
    }
    return (int) value;
  }
}
