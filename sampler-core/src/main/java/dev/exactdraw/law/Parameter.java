package dev.exactdraw.law;

import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A named argument of a family, with the checks that families share. */
public record Parameter(String family, String name, Real value) {
  private static final BigInteger COUNT_LIMIT = BigInteger.ONE.shiftLeft(Limits.COUNT_BITS);
  private static final String COUNT_LIMIT_TEXT = "2^" + Limits.COUNT_BITS;
  private static final double LEAST_POSITIVE_BITS = -3.33 * Limits.DECIMAL_DIGITS;

  public static Parameter of(String family, String name, Real value) {
    return new Parameter(family, name, value);
  }

  public static Parameter of(Family family, String name, Real value) {
    return of(family.name(), name, value);
  }

  public static Parameter of(String family, String name, double value) {
    return of(family, name, finite(family, name, value));
  }

  /** The family's argument at {@code index}. */
  public static Real finite(Family family, int index, double value) {
    return Double.isFinite(value)
        ? Real.of(value)
        : finite(family.name(), family.parameter(index), value);
  }

  public static Real finite(String family, String name, double value) {
    if (!Double.isFinite(value)) {
      throw new ParameterException(family, name, "must be a finite number, but is " + value);
    }
    return Real.of(value);
  }

  /** The sign of {@code difference}, which says on which side of a bound the value lies. */
  public int sign(Real difference, String range) {
    try {
      return difference.signum();
    } catch (IllegalArgumentException e) {
      throw undecided(range);
    }
  }

  private ParameterException undecided(String range) {
    return new ParameterException(
        family,
        name,
        "must be %s, but for %s that cannot be decided: it is still open at %s bits"
            .formatted(range, Excerpt.of(value), Limits.COMPARISON_BITS));
  }

  public Real nonNegative() {
    return require(sign(value, "at least 0") >= 0, "at least 0");
  }

  public Real positive() {
    require(sign(value, "above 0") > 0, "above 0");
    return require(
        value.rough().isPositive() || value.log2() > LEAST_POSITIVE_BITS,
        "at least 1e-" + Limits.DECIMAL_DIGITS);
  }

  public Real probability() {
    return withinUnit(0, 0, "from 0 to 1");
  }

  public Real positiveProbability() {
    return withinUnit(1, 0, "above 0 and at most 1");
  }

  public Real strictProbability() {
    return withinUnit(1, 1, "above 0 and below 1");
  }

  private Real withinUnit(int leastSign, int leastSignOfRest, String range) {
    return require(
        isStrictProbability(value)
            || (sign(value, range) >= leastSign
                && sign(value.complement(), range) >= leastSignOfRest),
        range);
  }

  /** A quick proof of 0 &lt; p &lt; 1; false says nothing. */
  private static boolean isStrictProbability(Real p) {
    return p.rough().isPositive() && p.rough().size() < 1;
  }

  /** Whether a checked probability is exactly 1. */
  public static boolean isCertain(Real p) {
    return p.rough().size() < 1 ? false : p.complement().signum() == 0;
  }

  public BigInteger integer() {
    BigInteger integer = value.toInteger().orElse(null);
    if (integer == null
        || (integer.bitLength() >= Limits.COUNT_BITS && integer.abs().compareTo(COUNT_LIMIT) > 0)) {
      throw refused("an integer from -" + COUNT_LIMIT_TEXT + " to " + COUNT_LIMIT_TEXT);
    }
    return integer;
  }

  public BigInteger count() {
    return countUpTo(COUNT_LIMIT, "");
  }

  /**
   * The value, if it is an integer from 0 to {@code most}.
   *
   * @param source where the greatest count comes from, for the message
   */
  public BigInteger countUpTo(BigInteger most, String source) {
    BigInteger count = value.toInteger().orElse(null);
    if (count == null || count.signum() < 0 || count.compareTo(most) > 0) {
      throw refused(
          "an integer from 0 to " + (source.isEmpty() ? COUNT_LIMIT_TEXT : source + ", " + most));
    }
    return count;
  }

  public BigFraction rational() {
    BigFraction rational = value.rational();
    if (rational == null) {
      throw refused("rational, with at most " + Limits.RATIONAL_BITS + " bits above and below");
    }
    return rational;
  }

  public BigDecimal step() {
    return value
        .toDecimal()
        .filter(step -> step.signum() > 0 && step.scale() <= Limits.DECIMAL_DIGITS)
        .orElseThrow(
            () ->
                refused(
                    "a terminating decimal above 0, such as 0.01, with at most "
                        + Limits.DECIMAL_DIGITS
                        + " places"));
  }

  /** A rational value as a number of steps, rounded by {@code FLOOR} or {@code CEILING}. */
  public BigInteger wholeSteps(BigDecimal step, RoundingMode mode) {
    BigInteger quick = value.isLiteral() ? quickSteps(step, mode) : null;
    if (quick != null) {
      return quick;
    }
    BigFraction steps = rational().divide(Rationals.of(step));
    return mode == RoundingMode.FLOOR ? Rationals.floor(steps) : Rationals.ceiling(steps);
  }

  /** Rounds value / step without big numbers, or returns null. A half is rounded away from 0. */
  private @Nullable BigInteger quickSteps(BigDecimal step, RoundingMode mode) {
    BigDecimal decimal = value.shortDecimal();
    if (decimal != null) {
      return decimal.divide(step, 0, mode).toBigInteger();
    }
    if (step.precision() > 15 || Math.abs(step.scale()) > 22) {
      return null;
    }
    DoubleDouble steps = value.doubleDouble().divide(Real.of(step).doubleDouble());
    double floor = Math.floor(steps.hi() + (mode == RoundingMode.HALF_UP ? 0.5 : 0));
    double middle = floor + (mode == RoundingMode.HALF_UP ? 0 : 0.5);
    return Math.abs(floor) < 0x1p51 && steps.add(-middle).size() < 0.5
        ? BigInteger.valueOf((long) floor + (mode == RoundingMode.CEILING ? 1 : 0))
        : null;
  }

  /** For a value above 0, the nearest number of steps: floor(value / step + ½). */
  public BigInteger inSteps(BigDecimal step) {
    BigInteger quick = quickSteps(step, RoundingMode.HALF_UP);
    if (quick != null) {
      return quick;
    }
    BigFraction size = Rationals.of(step);
    BigFraction rational = value.rational();
    if (rational != null) {
      return Rationals.floor(rational.divide(size).add(BigFraction.ONE_HALF));
    }
    int whole = (int) Math.max(0, value.log2() - Rationals.enclose(size, 64).log2() + 4);
    for (int bits = 64; bits <= Limits.COMPARISON_BITS; bits *= 2) {
      int work = whole + bits;
      Ball halves = value.enclose(work).divide(Rationals.enclose(size, work)).scaleByTwo(1).add(1);
      BigInteger steps = halves.floor(-1);
      if (halves.subtract(Ball.of(steps.add(BigInteger.ONE).shiftLeft(1), work)).isNegative()) {
        return steps;
      }
    }
    throw undecided("clear of half a step");
  }

  /**
   * Refuses a law whose values would pass the limit more often than about once in 2^64 draws.
   *
   * @param valueBits roughly lg of the size that they reach that often
   */
  public void requireTailFits(double valueBits) {
    requireFit(valueBits, "makes the tail so heavy that values would");
  }

  /** The same, where the tail is not the cause. */
  public void requireValuesFit(double valueBits) {
    requireFit(valueBits, "would make values");
  }

  private void requireFit(double valueBits, String effect) {
    if (!(valueBits < Limits.VALUE_BITS)) {
      throw new ParameterException(
          family,
          name,
          "is %s, which %s pass the limit of %s bits"
              .formatted(Excerpt.of(value), effect, Limits.VALUE_BITS));
    }
  }

  public Real require(boolean holds, String range) {
    if (!holds) {
      throw refused(range);
    }
    return value;
  }

  public ParameterException refused(String range) {
    return new ParameterException(
        family, name, "must be " + range + ", but is " + Excerpt.of(value));
  }
}
