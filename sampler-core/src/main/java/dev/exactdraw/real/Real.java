package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An exact real number, for a parameter: a rational, π, or arithmetic, {@code exp}, {@code log} and
 * {@code sqrt} of those.
 *
 * <pre>{@code
 * Real p = Real.of(1).subtract(Real.of(-0.003).exp());
 * }</pre>
 *
 * <p>Reals are immutable and cheap enough to make for every draw: digits are worked out only when a
 * draw needs them. An operation outside its domain, or with a result above 10^4000, throws {@link
 * IllegalArgumentException}. Equality of reals cannot be decided, so {@code equals} is identity.
 */
public final class Real implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final AtomicLongFieldUpdater<Real> OFFSET_BITS =
      AtomicLongFieldUpdater.newUpdater(Real.class, "offsetBits");

  /** The number π. */
  public static final Real PI =
      new Real(Operation.PI, null, null, null, DoubleDouble.of(Constants.pi(160)));

  private static final Real ZERO = of(0);
  private static final Real ONE = of(1);
  private static final double EXACT_INTEGERS = 0x1p53;

  /** A deeper or longer expression is replaced by its value, if that is rational. */
  private static final int FOLDING_SIZE = 64;

  private final Operation operation;
  // A function of one argument has it on both sides.
  private final @Nullable Real left;
  private final @Nullable Real right;
  private final @Nullable Number exact;
  private final double hi;
  private final double lo;
  private final double radius;

  /** Counts up to {@link #FOLDING_SIZE}. */
  private final short operations;

  /** A double's decimal less the double, or 0 until it is needed. */
  private transient volatile long offsetBits;

  private transient @Nullable Evaluation evaluation;

  private Real(
      Operation operation,
      @Nullable Real left,
      @Nullable Real right,
      @Nullable Number exact,
      DoubleDouble quick) {
    this.operation = operation;
    this.left = left;
    this.right = right;
    this.exact = exact;
    this.hi = quick.hi();
    this.lo = quick.lo();
    this.radius = quick.radius();
    int below =
        left == null || right == null
            ? -1
            : left.operations + (operation.isUnary() ? 0 : right.operations);
    this.operations = (short) Math.min(FOLDING_SIZE, below + 1);
  }

  public static Real of(long value) {
    return Math.abs((double) value) < EXACT_INTEGERS
        ? new Real(Operation.DOUBLE, null, null, null, DoubleDouble.of((double) value))
        : new Real(Operation.EXACT, null, null, BigDecimal.valueOf(value), DoubleDouble.of(value));
  }

  /** The decimal that people see: the shortest that reads back as {@code value}. 0.1 is 1/10. */
  public static Real of(double value) {
    boolean whole = Math.rint(value) == value && Math.abs(value) < EXACT_INTEGERS;
    if (!whole && !ShortestDecimal.hasOffset(value)) {
      return ofUnusualDouble(value);
    }
    double radius = whole ? 0 : 0x1p-96 * Math.abs(value);
    return new Real(Operation.DOUBLE, null, null, null, new DoubleDouble(value, 0, radius));
  }

  public static Real of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : of(new BigDecimal(value));
  }

  public static Real of(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    if (!RealChecks.canBeWritten(value)) {
      throw RealChecks.outOfRange(value);
    }
    if (value.precision() <= 15 && Math.abs(value.scale()) <= 22) {
      // A decimal this short is the shortest of the double nearest to it.
      double digits = value.unscaledValue().doubleValue();
      double power = RealChecks.exactPowerOfTen(Math.abs(value.scale()));
      return of(value.scale() < 0 ? digits * power : digits / power);
    }
    DoubleDouble quick = ShortestDecimal.enclose(value);
    return quick == null
        ? leaf(value, Rationals.of(value))
        : new Real(Operation.EXACT, null, null, value, quick);
  }

  private static Real ofUnusualDouble(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a parameter must be a finite number, but is " + value);
    }
    BigDecimal decimal = ShortestDecimal.of(value);
    return leaf(decimal, Rationals.of(decimal));
  }

  static Real leaf(Number exact, BigFraction value) {
    return new Real(
        Operation.EXACT, null, null, exact, DoubleDouble.of(Rationals.enclose(value, 160)));
  }

  /** The exact quotient. */
  public static Real ratio(long numerator, long denominator) {
    return of(numerator).divide(of(denominator));
  }

  public Real add(Real other) {
    return isSmallInteger() && other.isSmallInteger()
        ? of((long) hi + (long) other.hi)
        : apply(Operation.ADD, other, doubleDouble().add(other.doubleDouble()));
  }

  public Real subtract(Real other) {
    return isSmallInteger() && other.isSmallInteger()
        ? of((long) hi - (long) other.hi)
        : apply(Operation.SUBTRACT, other, doubleDouble().subtract(other.doubleDouble()));
  }

  public Real multiply(Real other) {
    if (isSmallInteger() && other.isSmallInteger() && Math.abs(hi * other.hi) < EXACT_INTEGERS) {
      return of(hi * other.hi);
    }
    return is(0) || other.is(0)
        ? ZERO
        : apply(Operation.MULTIPLY, other, doubleDouble().multiply(other.doubleDouble()));
  }

  public Real divide(Real other) {
    if (other.signum() == 0) {
      throw new IllegalArgumentException("division by zero: a divisor must not be 0");
    }
    return is(0)
        ? ZERO
        : apply(Operation.DIVIDE, other, doubleDouble().divide(other.doubleDouble()));
  }

  /** This to a power, which must be an integer if this is negative. 0^0 is 1. */
  public Real pow(Real exponent) {
    int sign = RealChecks.requirePower(this, exponent);
    DoubleDouble quick =
        sign > 0
            ? DoubleDoubleMath.exp(
                DoubleDoubleMath.log(doubleDouble()).multiply(exponent.doubleDouble()))
            : DoubleDouble.UNKNOWN;
    return apply(Operation.POWER, exponent, quick);
  }

  public Real negate() {
    return operation == Operation.DOUBLE
        ? of(-hi)
        : apply(Operation.NEGATE, this, doubleDouble().negate());
  }

  public Real exp() {
    return is(0) ? ONE : apply(Operation.EXP, this, DoubleDoubleMath.exp(doubleDouble()));
  }

  /** The natural logarithm. */
  public Real log() {
    if (signum() <= 0) {
      throw RealChecks.outsideDomain("log", "above 0", this);
    }
    return apply(Operation.LOG, this, DoubleDoubleMath.log(doubleDouble()));
  }

  public Real sqrt() {
    if (signum() < 0) {
      throw RealChecks.outsideDomain("sqrt", "at least 0", this);
    }
    return apply(Operation.SQRT, this, doubleDouble().sqrt());
  }

  /** 1 − this, without the cancellation of 1 − (1 − y). */
  @Internal
  public Real complement() {
    if (operation == Operation.SHARE) {
      return Shares.of(right(), left());
    }
    return operation == Operation.SUBTRACT && left().is(1) ? right() : ONE.minusUnchecked(this);
  }

  /** This − 1. */
  @Internal
  public Real excessOverOne() {
    return minusUnchecked(ONE);
  }

  private Real minusUnchecked(Real other) {
    return isSmallInteger() && other.isSmallInteger()
        ? subtract(other)
        : unchecked(Operation.SUBTRACT, other, doubleDouble().subtract(other.doubleDouble()));
  }

  /** For what is derived from a parameter: the limits apply only to numbers that a user wrote. */
  Real unchecked(Operation next, Real other, DoubleDouble quick) {
    return new Real(next, this, other, null, quick);
  }

  private Real apply(Operation next, Real other, DoubleDouble quick) {
    Real result = unchecked(next, other, quick);
    return result.operations < FOLDING_SIZE && quick.size() < Double.MAX_VALUE
        ? result
        : result.checked();
  }

  private Real checked() {
    BigFraction rational = rational();
    RealChecks.requireSize(this);
    if (rational != null) {
      return leaf(rational, rational);
    }
    RealChecks.requireShape(evaluation().depth(), evaluation().operations());
    return this;
  }

  /**
   * Returns −1, 0 or 1.
   *
   * @throws IllegalArgumentException if the sign is still open at 4,096 bits
   */
  public int signum() {
    if (rough().isPositive()) {
      return 1;
    }
    return rough().isNegative() ? -1 : is(0) ? 0 : RealChecks.slowSignum(this);
  }

  /** An enclosure with about {@code precision} right bits. */
  public Ball enclose(int precision) {
    int limit = precision + 4 * Limits.COMPARISON_BITS;
    for (int work = precision + 8; ; work *= 2) {
      Ball ball = evaluate(work);
      if (ball.accuracy() >= precision || ball.magnitude() < -limit || work > limit) {
        return ball.withPrecision(precision);
      }
    }
  }

  Ball evaluate(int precision) {
    BigFraction rational = rational();
    if (rational != null) {
      return Rationals.enclose(rational, precision);
    }
    return operation == Operation.PI
        ? Constants.pi(precision)
        : evaluation().balls().get(precision, bits -> operation.enclose(left(), right(), bits));
  }

  /** The exact value, if the stream format's rules show this to be rational. */
  @Internal
  public @Nullable BigFraction rational() {
    return switch (operation) {
      case DOUBLE ->
          radius == 0 ? new BigFraction((long) hi) : Rationals.of(ShortestDecimal.of(hi));
      case EXACT ->
          exact instanceof BigDecimal decimal ? Rationals.of(decimal) : (BigFraction) exact;
      case PI -> null;
      default -> evaluation().rational();
    };
  }

  /** Only for a result of an operation. Threads may race: any evaluation is right. */
  Evaluation evaluation() {
    Evaluation known = evaluation;
    if (known == null) {
      known = Evaluation.of(operation, left(), right());
      evaluation = known;
    }
    return known;
  }

  boolean hasOperands() {
    return left != null;
  }

  /** The value, if it is an integer. */
  public Optional<BigInteger> toInteger() {
    return isSmallInteger()
        ? Optional.of(BigInteger.valueOf((long) hi))
        : Optional.ofNullable(rational())
            .filter(Rationals::isInteger)
            .map(BigFraction::getNumerator);
  }

  /** The value, if it is a terminating decimal. */
  public Optional<BigDecimal> toDecimal() {
    BigDecimal quick = shortDecimal();
    return quick != null
        ? Optional.of(quick)
        : Optional.ofNullable(rational()).map(Rationals::toDecimal);
  }

  /** The value, if it is plainly a decimal of up to 15 digits. It takes no big numbers. */
  @Internal
  public @Nullable BigDecimal shortDecimal() {
    return operation == Operation.DOUBLE ? ShortestDecimal.ifShort(hi) : null;
  }

  /** Whether this was given as one number, and so is rational. */
  @Internal
  public boolean isLiteral() {
    return operation == Operation.DOUBLE || operation == Operation.EXACT;
  }

  /** The value, roughly. */
  public double doubleValue() {
    return radius <= 0x1p-54 * Math.abs(hi) ? hi : enclose(64).doubleValue();
  }

  /** Lg of the size, within 2. It guides a choice of method, never a bound. */
  @Internal
  public double log2() {
    return radius < 0.25 * Math.abs(hi) ? Math.getExponent(hi) + 0.5 : enclose(64).log2();
  }

  @Internal
  public DoubleDouble doubleDouble() {
    return new DoubleDouble(hi, isDecimalOfADouble() ? offset() : lo, radius);
  }

  /** An enclosure that takes no work. A double's is only as close as that double. */
  @Internal
  public DoubleDouble rough() {
    boolean decimal = isDecimalOfADouble();
    return new DoubleDouble(hi, decimal ? 0 : lo, decimal ? 0x1p-53 * Math.abs(hi) : radius);
  }

  private boolean isDecimalOfADouble() {
    return operation == Operation.DOUBLE && radius != 0;
  }

  private double offset() {
    long bits = offsetBits;
    if (bits == 0) {
      double offset = ShortestDecimal.offset(hi);
      bits = Double.doubleToRawLongBits(offset == 0 ? -0.0 : offset);
      OFFSET_BITS.lazySet(this, bits);
    }
    return Double.longBitsToDouble(bits);
  }

  private boolean isSmallInteger() {
    return radius == 0 && operation == Operation.DOUBLE;
  }

  private boolean is(int value) {
    return hi == value && isSmallInteger();
  }

  Operation operation() {
    return operation;
  }

  Real left() {
    return Objects.requireNonNull(left);
  }

  Real right() {
    return Objects.requireNonNull(right);
  }

  /** Text that parses back to the same number. */
  @Override
  public String toString() {
    return isSmallInteger() ? Long.toString((long) hi) : RealText.of(this);
  }
}
