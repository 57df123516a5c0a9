package dev.exactdraw.real;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.internal.UndecidedException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BiFunction;
import org.apache.commons.math3.fraction.BigFraction;

/** Functions of a {@link Real} that jump or bend. */
@Internal
public final class Piecewise {
  /** Enclosures are cut this far after the point. No rounding may jump nearer to 0, but at 0. */
  private static final int FRACTION_BITS = 1400;

  private Piecewise() {}

  /**
   * Applies a rounding, which is monotone and takes a numerator and a positive denominator.
   *
   * @throws UndecidedException if the ends of every enclosure round differently
   */
  public static BigDecimal round(
      Real value, BiFunction<BigInteger, BigInteger, BigDecimal> rounding) {
    BigFraction rational = value.rational();
    if (rational != null) {
      return rounding.apply(rational.getNumerator(), rational.getDenominator());
    }
    int whole = 0;
    for (int bits = 128; bits <= Limits.COMPARISON_BITS; bits *= 2) {
      Ball ball = value.evaluate(whole + bits);
      if (ball.isBounded() && ball.magnitude() <= Limits.VALUE_BITS) {
        whole = (int) Math.max(0, ball.magnitude());
        int cut = FRACTION_BITS + bits;
        BigInteger low = ball.floor(cut);
        BigInteger high = ball.ceiling(cut);
        // An end that was cut to 0 rounds as any number that small on the value's side does.
        if (ball.isPositive() || value.operation().isPositive()) {
          low = low.max(BigInteger.ONE);
        } else if (ball.isNegative()) {
          high = high.min(BigInteger.ONE.negate());
        }
        BigInteger unit = BigInteger.ONE.shiftLeft(cut);
        BigDecimal rounded = rounding.apply(low, unit);
        if (rounded.compareTo(rounding.apply(high, unit)) == 0) {
          return rounded;
        }
      }
    }
    throw new UndecidedException("how " + Excerpt.of(value) + " rounds");
  }

  /** The size of a number whose sign could not be decided. */
  public static Real sizeOfUndecided(Real value) {
    return value.unchecked(
        Operation.ABS, value, DoubleDouble.ZERO.plusMinus(value.doubleDouble().size()));
  }
}
