package dev.exactdraw.model.value;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.UndecidedException;
import dev.exactdraw.real.Piecewise;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic: on words where the result is one, and otherwise on reals. */
public final class Arithmetic {
  /** What a product that is no word gives. */
  private static final long OVERFLOW = Long.MIN_VALUE;

  private static final Value TWO = Value.of(2);
  private static final int MOST_MULTIPLICATIONS = 4;

  private Arithmetic() {}

  private static long product(long a, long b) {
    long low = a * b;
    return Math.multiplyHigh(a, b) == low >> 63 && Value.fits(low) ? low : OVERFLOW;
  }

  /** A word's digits at a scale that is at least its own. */
  private static long digitsAt(Value word, int scale) {
    int more = scale - word.scale;
    if (more == 0 || word.digits == 0) {
      return word.digits;
    }
    return more > Value.WORD_DIGITS ? OVERFLOW : product(word.digits, Value.TENS[more]);
  }

  private static @Nullable Value wordSum(Value a, int sign, Value b) {
    if (!a.isWord() || !b.isWord()) {
      return null;
    }
    int scale = Math.max(a.scale, b.scale);
    long first = digitsAt(a, scale);
    long second = digitsAt(b, scale);
    long sum = first + sign * second;
    return first != OVERFLOW && second != OVERFLOW && Value.fits(sum)
        ? Value.word(sum, scale)
        : null;
  }

  public static Value add(Value a, Value b) {
    Value word = wordSum(a, 1, b);
    return word != null ? word : Value.of(a.real().add(b.real()));
  }

  public static Value subtract(Value a, Value b) {
    Value word = wordSum(a, -1, b);
    return word != null ? word : Value.of(a.real().subtract(b.real()));
  }

  public static Value negate(Value a) {
    return a.isWord() ? Value.word(-a.digits, a.scale) : Value.of(a.real().negate());
  }

  public static Value multiply(Value a, Value b) {
    if (a.isWord() && b.isWord() && a.scale + b.scale <= Value.MOST_PLACES) {
      long digits = product(a.digits, b.digits);
      if (digits != OVERFLOW) {
        return Value.word(digits, a.scale + b.scale);
      }
    }
    return b.smallCount() == 1 ? a : Value.of(a.real().multiply(b.real()));
  }

  public static Value divide(Value a, Value b) {
    boolean wordsDivide =
        b.isWord() && a.scale >= b.scale && b.digits != 0 && a.digits % b.digits == 0;
    return wordsDivide
        ? Value.word(a.digits / b.digits, a.scale - b.scale)
        : Value.of(a.real().divide(b.real()));
  }

  public static Value power(Value base, Value exponent) {
    long times = exponent.smallCount();
    if (times < 1 || times > MOST_MULTIPLICATIONS) {
      return Value.of(base.real().pow(exponent.real()));
    }
    Value power = base;
    for (int i = 1; i < times; i++) {
      power = multiply(power, base);
    }
    return power;
  }

  /** The sign of a − b. */
  public static int compare(Value a, Value b) {
    return subtract(a, b).signum();
  }

  public static Value abs(Value a) {
    try {
      return a.signum() < 0 ? negate(a) : a;
    } catch (UndecidedException e) {
      return Value.of(Piecewise.sizeOfUndecided(a.real()));
    }
  }

  /** The greater for a side of 1, and the lesser for −1. Neither needs to be known as such. */
  public static Value extreme(int side, Value a, Value b) {
    Value difference = subtract(a, b);
    try {
      return side * difference.signum() >= 0 ? a : b;
    } catch (UndecidedException e) {
      Value gap = Value.of(Piecewise.sizeOfUndecided(difference.real()));
      return divide(add(add(a, b), side > 0 ? gap : negate(gap)), TWO);
    }
  }

  public static Value mod(Value a, Value b) {
    if (a.isWord() && b.isWord() && b.digits != 0) {
      int scale = Math.max(a.scale, b.scale);
      long first = digitsAt(a, scale);
      long second = digitsAt(b, scale);
      if (first != OVERFLOW && second != OVERFLOW) {
        return Value.word(Math.floorMod(first, second), scale);
      }
    }
    return subtract(a, multiply(b, Rounding.whole(divide(a, b), RoundingMode.FLOOR)));
  }

  public static Value roundTo(Value a, Value step) {
    if (step.signum() <= 0) {
      throw new IllegalArgumentException("round: step must be above 0, but is " + Excerpt.of(step));
    }
    return multiply(Rounding.whole(divide(a, step), RoundingMode.HALF_UP), step);
  }
}
