package dev.exactdraw.model.value;

import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Piecewise;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Rounds a number for storing, or to a whole one: by its enclosure, or else exactly. */
public final class Rounding {
  private static final long LEAST_DIGITS = Value.TENS[Value.WORD_DIGITS - 1];
  private static final long MOST_DIGITS = Value.TENS[Value.WORD_DIGITS];
  private static final MathContext FIRST_DIGIT = new MathContext(1, RoundingMode.DOWN);

  private Rounding() {}

  /**
   * Rounds to 18 significant digits, halves away from 0, but keeps every digit before the point and
   * at most 400 after it. The result has no trailing zeros.
   */
  public static Value stored(Value value) {
    if (value.scale == 0 || value.isText()) {
      return value;
    }
    if (value.isWord()) {
      long digits = value.digits;
      return Math.abs(digits) < MOST_DIGITS
          ? (digits % 10 != 0 ? value : stripped(digits, value.scale))
          : stripped((digits + 5L * Long.signum(digits)) / 10, value.scale - 1);
    }
    Value quick = storedByEnclosure(value.real().doubleDouble());
    return quick != null
        ? quick
        : Value.of(Piecewise.round(value.real(), Rounding::stored).stripTrailingZeros());
  }

  private static BigDecimal stored(BigInteger over, BigInteger under) {
    BigDecimal numerator = new BigDecimal(over);
    BigDecimal denominator = new BigDecimal(under);
    int places = places(numerator.divide(denominator, FIRST_DIGIT));
    return numerator.divide(denominator, places, RoundingMode.HALF_UP);
  }

  private static int places(BigDecimal size) {
    int wholeDigits = size.precision() - size.scale();
    return Math.max(0, Math.min(Value.MOST_PLACES, Value.WORD_DIGITS - wholeDigits));
  }

  private static Value stripped(long digits, int scale) {
    long rest = digits;
    int places = scale;
    for (; places >= 4 && rest % 10_000 == 0; places -= 4) {
      rest /= 10_000;
    }
    for (; places > 0 && rest % 10 == 0; places--) {
      rest /= 10;
    }
    return Value.word(rest, places);
  }

  /**
   * Scales the size to 18 digits, by a guess that is then checked. What rounds to 10^18 does so at
   * one place fewer too, and what is within 0.05 of 10^17 rounds to it at one place more.
   */
  private static @Nullable Value storedByEnclosure(DoubleDouble number) {
    DoubleDouble size = number.hi() < 0 ? number.negate() : number;
    if (!(size.hi() > 1e-200 && size.hi() < 1e17)) {
      return size.size() == 0 ? Value.ZERO : null;
    }
    int places = 17 - ((Math.getExponent(size.hi()) * 78913) >> 18);
    DoubleDouble scaled = size.multiply(ShortestDecimal.powerOfTen(places));
    if (scaled.add(-1e18).hi() > 0.25) {
      scaled = size.multiply(ShortestDecimal.powerOfTen(--places));
    }
    double nearest = Math.rint(scaled.lo());
    long digits = (long) scaled.hi() + (long) nearest;
    double doubt = Math.abs(scaled.lo() - nearest) + scaled.radius();
    boolean decided =
        digits >= LEAST_DIGITS
            && digits <= MOST_DIGITS
            && doubt < (digits == LEAST_DIGITS ? 0.049 : 0.499);
    return decided ? stripped(number.hi() < 0 ? -digits : digits, places) : null;
  }

  /** For the modes {@code FLOOR}, {@code CEILING} and {@code HALF_UP}. */
  public static Value whole(Value value, RoundingMode mode) {
    if (value.isWord()) {
      return value.scale == 0 ? value : Value.of(value.decimal().setScale(0, mode));
    }
    // Each mode gives one result on the whole of an open interval of width 1.
    DoubleDouble number = value.real().doubleDouble();
    boolean nearest = mode == RoundingMode.HALF_UP;
    double middle = nearest ? Math.rint(number.hi()) : Math.floor(number.hi()) + 0.5;
    if (Math.abs(middle) < 0x1p50 && number.add(-middle).size() < 0.5) {
      return Value.of(
          (long) (mode == RoundingMode.CEILING ? Math.ceil(middle) : Math.floor(middle)));
    }
    return Value.of(
        Piecewise.round(
            value.real(),
            (over, under) -> new BigDecimal(over).divide(new BigDecimal(under), 0, mode)));
  }
}
