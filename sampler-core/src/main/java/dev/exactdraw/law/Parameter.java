package dev.exactdraw.law;

import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.internal.UndecidedException;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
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
    ParameterException refusal =
        new ParameterException(
            family,
            name,
            "must be %s, but for %s that cannot be decided: it is still open at %s bits"
                .formatted(range, Excerpt.of(value), Limits.COMPARISON_BITS));
    refusal.initCause(new UndecidedException("the range of " + name));
    return refusal;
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

  /** The least x whose value is at least this one, which must be rational. */
  public BigInteger firstOn(Grid grid) {
    return grid.firstFrom(checkedRational());
  }

  /** The greatest x whose value is at most this one, which must be rational. */
  public BigInteger lastOn(Grid grid) {
    return grid.lastUpTo(checkedRational());
  }

  private Real checkedRational() {
    if (!value.isLiteral()) {
      rational();
    }
    return value;
  }

  /** The value as a number of steps, of which it must be a multiple. */
  public BigInteger multipleOf(StepGrid grid) {
    BigInteger steps = firstOn(grid);
    if (!steps.equals(lastOn(grid))) {
      throw refused("a multiple of the step, " + Excerpt.of(grid.step().toPlainString()));
    }
    requireValuesFit(steps.bitLength());
    return steps;
  }

  /** The nearest x, where a tie goes up. */
  public BigInteger roundedOn(Grid grid) {
    return decided(grid.round(value));
  }

  /** The nearest x, where a tie goes down. */
  public BigInteger roundedDownOn(Grid grid) {
    return decided(grid.round(value.negate())).negate();
  }

  private BigInteger decided(@Nullable BigInteger x) {
    if (x == null) {
      throw undecided("clear of half a step");
    }
    return x;
  }

  /** The sign of this less an earlier parameter, which it must not be below. */
  public int signFrom(Parameter earlier) {
    if (value.rough().subtract(earlier.value.rough()).isPositive()) {
      return 1;
    }
    String range = "at least " + earlier.name + ", " + Excerpt.of(earlier.value);
    int sign = sign(value.subtract(earlier.value), range);
    require(sign >= 0, range);
    return sign;
  }

  /** Whether a spread is 0. Otherwise it must be above 0. */
  public boolean isNoSpread() {
    if (!value.rough().isPositive() && nonNegative().signum() == 0) {
      return true;
    }
    positive();
    return false;
  }

  /** The grid of this step. */
  public StepGrid grid() {
    BigDecimal step = step();
    return new StepGrid(step.scale() < 0 ? step.setScale(0) : step, value);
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
