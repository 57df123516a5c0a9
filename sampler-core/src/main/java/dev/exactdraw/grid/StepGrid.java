package dev.exactdraw.grid;

import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The multiples of a step, which is given twice so that neither form has to be converted. */
public record StepGrid(BigDecimal step, Real size) implements Grid {
  public static final StepGrid INTEGERS = new StepGrid(BigDecimal.ONE, Real.of(1));

  public static StepGrid of(BigDecimal step) {
    return step.scale() == 0 && step.compareTo(BigDecimal.ONE) == 0
        ? INTEGERS
        : new StepGrid(step, Real.of(step));
  }

  @Override
  public BigDecimal value(BigInteger x) {
    return new BigDecimal(x).multiply(step);
  }

  @Override
  public Ball edge(BigInteger x, int precision) {
    return Ball.of(x.shiftLeft(1).add(BigInteger.ONE), precision)
        .scaleByTwo(-1)
        .multiply(size.enclose(precision));
  }

  @Override
  public DoubleDouble edge(long x) {
    return DoubleDouble.of(2 * x + 1).multiply(size.doubleDouble()).multiply(0.5);
  }

  @Override
  public BigFraction exactEdge(BigInteger x) {
    return BigFraction.ONE_HALF.add(x).multiply(Rationals.of(step));
  }

  @Override
  public DoubleDouble between(long from, long to) {
    return size.doubleDouble().multiply(DoubleDouble.of(to - from));
  }

  @Override
  public double width(long x) {
    return size.rough().hi();
  }

  @Override
  public @Nullable BigInteger round(Real value) {
    BigInteger quick = quickSteps(value, RoundingMode.HALF_UP);
    if (quick != null) {
      return quick;
    }
    BigFraction rational = value.rational();
    if (rational != null) {
      return Rationals.floor(rational.divide(Rationals.of(step)).add(BigFraction.ONE_HALF));
    }
    int whole = (int) Math.max(0, value.log2() - size.log2() + 6);
    for (int bits = 64; bits <= Limits.COMPARISON_BITS; bits *= 2) {
      int work = whole + bits;
      Ball halves = value.enclose(work).divide(size.enclose(work)).scaleByTwo(1).add(1);
      BigInteger steps = halves.floor(-1);
      if (halves.subtract(Ball.of(steps.add(BigInteger.ONE).shiftLeft(1), work)).isNegative()) {
        return steps;
      }
    }
    return null;
  }

  @Override
  public BigInteger firstFrom(Real low) {
    BigInteger quick = quickSteps(low, RoundingMode.CEILING);
    return quick != null
        ? quick
        : Rationals.ceiling(Objects.requireNonNull(low.rational()).divide(Rationals.of(step)));
  }

  /** Rounds value / step without big numbers, or returns null. A half always goes up. */
  private @Nullable BigInteger quickSteps(Real value, RoundingMode mode) {
    boolean nearest = mode == RoundingMode.HALF_UP;
    BigDecimal decimal = value.shortDecimal();
    if (decimal != null) {
      RoundingMode upward = nearest && decimal.signum() < 0 ? RoundingMode.HALF_DOWN : mode;
      return decimal.signum() == 0
          ? BigInteger.ZERO
          : decimal.divide(step, 0, upward).toBigInteger();
    }
    DoubleDouble steps = value.doubleDouble().divide(size.doubleDouble());
    double floor = Math.floor(steps.hi() + (nearest ? 0.5 : 0));
    double middle = floor + (nearest ? 0 : 0.5);
    return Math.abs(floor) < 0x1p51 && steps.add(-middle).size() < 0.5
        ? BigInteger.valueOf((long) floor + (nearest ? 0 : 1))
        : null;
  }

  @Override
  public long near(double value) {
    return Double.isNaN(value) ? Long.MAX_VALUE : (long) Math.floor(value / width(0) + 0.5);
  }

  @Override
  public long past(long x, double distance) {
    double steps = Math.floor(distance / width(x)) + 1;
    return Math.abs(steps) < 0x1p61 ? x + (long) steps : Long.MAX_VALUE;
  }

  @Override
  public boolean fitsWord(BigInteger x) {
    return x.bitLength() <= 61;
  }
}
