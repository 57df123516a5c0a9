package dev.exactdraw.model.reaction;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.BetaBinomial;
import dev.exactdraw.family.Poisson;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The Poisson clock of one span: its rate, which is the ceiling, its ticks, and those that have
 * passed.
 */
final class Clock {
  private static final int NO_CEILING = Integer.MIN_VALUE;
  private static final int MOST_LAWS = 256;
  private static final BigInteger MOST_AHEAD = BigInteger.ONE.shiftLeft(61);

  /** The first Poisson law of a span by its ceiling, so that reuse gives it a table. */
  private final Map<Integer, Distribution> firstLaws = new HashMap<>();

  private int exponent;
  private double roughCeiling;
  private BigInteger ticks = BigInteger.ZERO;

  // The ticks to come are the sum of these two, of which events count down the first.
  private long near;
  private BigInteger far = BigInteger.ZERO;

  void startSpan() {
    exponent = NO_CEILING;
    roughCeiling = 0;
    ticks = BigInteger.ZERO;
    setAhead(BigInteger.ZERO);
  }

  /** The ceiling, or 0 or infinity where it is past the doubles. */
  double roughCeiling() {
    return roughCeiling;
  }

  BigDecimal ceiling() {
    return exponent == NO_CEILING ? BigDecimal.ZERO : powerOfTwo(exponent);
  }

  private static BigDecimal powerOfTwo(int exponent) {
    return exponent >= 0
        ? new BigDecimal(BigInteger.ONE.shiftLeft(exponent))
        : new BigDecimal(BigInteger.valueOf(5).pow(-exponent), -exponent);
  }

  /** The least e with 2^e ≥ total. */
  static int ceilLg(BigDecimal total) {
    BigFraction fraction = Rationals.of(total);
    int exponent = fraction.getNumerator().bitLength() - fraction.getDenominator().bitLength();
    return powerOfTwo(exponent).compareTo(total) >= 0 ? exponent : exponent + 1;
  }

  /** Raises the ceiling to 2^higher, and draws the new ticks and how many of them have passed. */
  void raise(int higher, Frame frame) {
    if (firstLaws.size() > MOST_LAWS) {
      firstLaws.clear();
    }
    Distribution newTicks =
        exponent == NO_CEILING
            ? firstLaws.computeIfAbsent(higher, unused -> newTicks(higher, frame))
            : newTicks(higher, frame);
    BigInteger more = frame.stream().drawBig(newTicks);
    BigInteger ahead = ahead();
    BigInteger passed = ticks.subtract(ahead);
    BigInteger behind = BigInteger.ZERO;
    if (passed.signum() > 0 && more.signum() > 0) {
      Distribution law =
          BetaBinomial.of(Real.of(more), Real.of(passed), Real.of(ahead.add(BigInteger.ONE)));
      behind = frame.stream().drawBig(law);
    }
    ticks = ticks.add(more);
    setAhead(ahead.add(more).subtract(behind));
    exponent = higher;
    roughCeiling = Math.scalb(1.0, higher);
  }

  private Distribution newTicks(int higher, Frame frame) {
    return Poisson.of(Real.of(powerOfTwo(higher).subtract(ceiling())).multiply(frame.dt().real()));
  }

  /** Passes the idle ticks and one more, and returns whether that one is still in the span. */
  boolean pass(long idle) {
    if (idle < near) {
      near -= idle + 1;
      return true;
    }
    return pass(BigInteger.valueOf(idle));
  }

  boolean pass(BigInteger idle) {
    BigInteger left = ahead().subtract(idle).subtract(BigInteger.ONE);
    setAhead(left.max(BigInteger.ZERO));
    return left.signum() >= 0;
  }

  private BigInteger ahead() {
    return far.add(BigInteger.valueOf(near));
  }

  private void setAhead(BigInteger ahead) {
    BigInteger counted = ahead.min(MOST_AHEAD);
    near = counted.longValue();
    far = ahead.subtract(counted);
  }
}
