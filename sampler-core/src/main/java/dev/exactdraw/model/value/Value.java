package dev.exactdraw.model.value;

import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact number, or a text. A number is a <em>word</em>, digits / 10^scale, for as long as that
 * fits; otherwise it is a {@link Real}. Values are immutable.
 */
public final class Value {
  public static final Value ZERO = of(0);
  public static final Value ONE = of(1);

  static final int MOST_PLACES = 400;
  static final int WORD_DIGITS = 18;

  /** Digits are below this in size, so that two can be added. */
  static final long WORD_LIMIT = 1L << 62;

  static final long[] TENS = LongStream.iterate(1, n -> 10 * n).limit(WORD_DIGITS + 1).toArray();

  private static final int NO_WORD = -1;

  final long digits;
  final int scale;

  /** The text, the {@link BigDecimal} or the {@link Real}, if this is no word. */
  private final @Nullable Object other;

  /** Threads may race on this cache. */
  private @Nullable Real asReal;

  private Value(long digits, int scale, @Nullable Object other) {
    this.digits = digits;
    this.scale = scale;
    this.other = other;
  }

  static Value word(long digits, int scale) {
    return new Value(digits, scale, null);
  }

  static boolean fits(long digits) {
    return digits > -WORD_LIMIT && digits < WORD_LIMIT;
  }

  public static Value of(long whole) {
    return fits(whole) ? word(whole, 0) : of(Real.of(whole));
  }

  public static Value of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  public static Value of(BigInteger whole) {
    return whole.bitLength() < Long.SIZE ? of(whole.longValue()) : of(Real.of(whole));
  }

  public static Value of(BigDecimal number) {
    int scale = number.scale();
    if (number.precision() - Math.min(0L, scale) > WORD_DIGITS || scale > MOST_PLACES) {
      return number.signum() == 0 ? ZERO : new Value(0, NO_WORD, number);
    }
    return scale <= 0
        ? word(number.longValue(), 0)
        : word(number.scaleByPowerOfTen(scale).longValue(), scale);
  }

  public static Value of(Real number) {
    return new Value(0, NO_WORD, number);
  }

  public static Value ofText(String text) {
    return new Value(0, NO_WORD, text);
  }

  /** The same number, as a word if it can be one. That takes exact arithmetic. */
  public Value shortened() {
    return isWord() || isText()
        ? this
        : real()
            .toDecimal()
            .filter(decimal -> decimal.precision() <= WORD_DIGITS && decimal.scale() <= MOST_PLACES)
            .map(Value::of)
            .orElse(this);
  }

  boolean isWord() {
    return scale >= 0;
  }

  public boolean isText() {
    return other instanceof String;
  }

  public String text() {
    return (String) Objects.requireNonNull(other);
  }

  /** The number if it is plainly whole, from 0 to 2^62, and otherwise a negative one. */
  public long smallCount() {
    return scale == 0 ? digits : -1;
  }

  public Optional<BigInteger> toInteger() {
    return scale == 0 ? Optional.of(BigInteger.valueOf(digits)) : real().toInteger();
  }

  public Real real() {
    Real known = other instanceof Real real ? real : asReal;
    if (known == null) {
      known = scale == 0 ? Real.of(digits) : Real.of(decimal());
      asReal = known;
    }
    return known;
  }

  /** For a number that was stored or read, which is a terminating decimal. */
  public BigDecimal decimal() {
    if (isWord()) {
      return BigDecimal.valueOf(digits, scale);
    }
    return other instanceof BigDecimal decimal ? decimal : real().toDecimal().orElseThrow();
  }

  /** A stored number as a double, for a summary. */
  public double toDouble() {
    if (scale == 0) {
      return (double) digits;
    }
    DoubleDouble close =
        scale > 0 && scale <= 200
            ? DoubleDouble.of(digits).multiply(ShortestDecimal.powerOfTen(-scale))
            : DoubleDouble.UNKNOWN;
    return close.radius() < 0x1p-90 * Math.abs(close.hi()) ? close.hi() : decimal().doubleValue();
  }

  public int signum() {
    return isWord() ? Long.signum(digits) : real().signum();
  }

  /** Whether both are plainly one number. False says nothing. */
  public boolean isSameAs(@Nullable Value that) {
    return this == that
        || (that != null && isWord() && digits == that.digits && scale == that.scale);
  }

  /** Appends a stored number as a plain decimal. */
  public void appendTo(StringBuilder line) {
    if (scale == 0) {
      line.append(digits);
    } else {
      line.append(decimal().toPlainString());
    }
  }

  @Override
  public String toString() {
    return isText() ? '"' + text().replace("\"", "\"\"") + '"' : real().toString();
  }
}
