package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Exact operations on fractions that {@link BigFraction} lacks. */
@Internal
public final class Rationals {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private Rationals() {}

  public static BigFraction of(BigDecimal value) {
    return value.scale() <= 0
        ? new BigFraction(value.toBigInteger())
        : new BigFraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  public static boolean isInteger(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE);
  }

  public static BigInteger floor(BigFraction value) {
    BigInteger numerator = value.getNumerator();
    return numerator.subtract(numerator.mod(value.getDenominator())).divide(value.getDenominator());
  }

  public static BigInteger ceiling(BigFraction value) {
    return floor(value.negate()).negate();
  }

  public static Ball enclose(BigFraction value, int precision) {
    Ball numerator = Ball.of(value.getNumerator(), precision);
    return isInteger(value)
        ? numerator
        : numerator.divide(Ball.of(value.getDenominator(), precision));
  }

  static int bitLength(BigFraction value) {
    return Math.max(value.getNumerator().abs().bitLength(), value.getDenominator().bitLength());
  }

  /** The terminating decimal with the fewest digits after the point, if there is one. */
  static @Nullable BigDecimal toDecimal(BigFraction value) {
    BigInteger denominator = value.getDenominator();
    int twos = denominator.getLowestSetBit();
    BigInteger odd = denominator.shiftRight(twos);
    int fives = (int) Math.round((odd.bitLength() - 0.5) / (Math.log(5) / Math.log(2)));
    if (!FIVE.pow(fives).equals(odd)) {
      return null;
    }
    int scale = Math.max(twos, fives);
    return new BigDecimal(
        value.getNumerator().shiftLeft(scale - twos).multiply(FIVE.pow(scale - fives)), scale);
  }

  /** The power of a base other than 0 and 1, if it is rational and of a size to keep exactly. */
  static @Nullable BigFraction power(BigFraction base, BigFraction exponent) {
    if (base.equals(BigFraction.MINUS_ONE)) {
      return exponent.getNumerator().testBit(0) ? base : BigFraction.ONE;
    }
    if (bitLength(exponent) > 30) {
      return null;
    }
    BigInteger numerator = root(base.getNumerator(), exponent.getDenominatorAsInt());
    BigInteger denominator = root(base.getDenominator(), exponent.getDenominatorAsInt());
    if (numerator == null || denominator == null) {
      return null;
    }
    BigFraction root = new BigFraction(numerator, denominator);
    int times = exponent.getNumeratorAsInt();
    return (bitLength(root) - 1L) * Math.abs(times) > Limits.RATIONAL_BITS ? null : root.pow(times);
  }

  private static @Nullable BigInteger root(BigInteger value, int degree) {
    if (degree == 1 || value.equals(BigInteger.ONE)) {
      return value;
    }
    if (degree >= value.bitLength()) {
      return null;
    }
    Ball close = Ball.of(value, value.bitLength() / degree + 64).log().divide(degree).exp();
    BigInteger candidate = close.ceiling(1).shiftRight(1);
    return candidate.pow(degree).equals(value) ? candidate : null;
  }
}
