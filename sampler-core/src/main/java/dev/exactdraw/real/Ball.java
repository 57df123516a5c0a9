package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;

/**
 * An enclosure of a real number: a binary midpoint and a radius.
 *
 * <p>The result of every operation contains the result for all points of its operands. It is
 * rounded to the greater of their precisions, in significant bits. Where there is no finite bound,
 * as in a division by a ball around zero, the result is unbounded, and a caller tries again at a
 * higher precision. Sizes below 2^(-2^60) are only bounded, not resolved.
 *
 * <p>Balls are immutable. Products and quotients of more than 512 bits throw {@link
 * CancellationException} on an interrupted thread, so that a long computation can be cancelled.
 */
public final class Ball {
  static final long EXPONENT_LIMIT = 1L << 60;
  private static final int RADIUS_BITS = 30;
  private static final int CANCELLABLE_BITS = 512;

  // The ball is (mid ± radius) * 2^exponent; a negative radius means unbounded.
  private final BigInteger mid;
  private final long radius;
  private final long exponent;
  private final int precision;

  private Ball(BigInteger mid, long radius, long exponent, int precision) {
    this.mid = mid;
    this.radius = radius;
    this.exponent = exponent;
    this.precision = precision;
  }

  /** The exact integer, whose operations round to {@code precision} bits. */
  public static Ball of(long value, int precision) {
    return of(BigInteger.valueOf(value), precision);
  }

  /** The exact integer, whose operations round to {@code precision} bits. */
  public static Ball of(BigInteger value, int precision) {
    if (precision < 2) {
      throw new IllegalArgumentException("precision must be at least 2 bits, but is " + precision);
    }
    return new Ball(value, 0, 0, precision);
  }

  /** A ball that holds every point between those of {@code first} and {@code second}. */
  public static Ball between(Ball first, Ball second) {
    return first.add(second).scaleByTwo(-1).plusMinus(second.subtract(first).scaleByTwo(-1));
  }

  /** The exact binary value of a finite double. */
  @Internal
  public static Ball ofBinary(double value, int precision) {
    int exponent = Math.getExponent(value) - 52;
    return of((long) Math.scalb(value, -exponent), precision).scaleByTwo(exponent);
  }

  @Internal
  public static Ball unbounded(int precision) {
    return new Ball(BigInteger.ZERO, -1, 0, precision);
  }

  /** The ball 0 ± 2^bits. */
  @Internal
  public static Ball aroundZero(long bits, int precision) {
    return rounded(BigInteger.ZERO, 0, Magnitude.of(1, bits), precision);
  }

  private static Ball rounded(BigInteger mid, long exponent, Magnitude error, int precision) {
    if (mid.signum() == 0 && error.isZero()) {
      return new Ball(mid, 0, 0, precision);
    }
    long unit = mid.signum() == 0 ? Long.MIN_VALUE : exponent + mid.bitLength() - precision;
    unit = Math.max(unit, error.isZero() ? exponent : error.exponent() - RADIUS_BITS);
    if (unit > EXPONENT_LIMIT) {
      return unbounded(precision);
    }
    unit = Math.max(unit, -EXPONENT_LIMIT);
    long radius = error.units(unit) + (losesBits(mid, unit - exponent) ? 1 : 0);
    return new Ball(shiftRight(mid, unit - exponent), radius, unit, precision);
  }

  private static boolean losesBits(BigInteger value, long shift) {
    return shift > 0 && value.signum() != 0 && value.getLowestSetBit() < shift;
  }

  private static BigInteger shiftRight(BigInteger value, long shift) {
    return value.signum() == 0
        ? value
        : value.shiftRight(Math.toIntExact(Math.min(shift, value.bitLength() + 1L)));
  }

  public Ball add(Ball other) {
    int bits = Math.max(precision, other.precision);
    if (!isBounded() || !other.isBounded()) {
      return unbounded(bits);
    }
    if (isZero() || other.isZero()) {
      return (isZero() ? other : this).withPrecision(bits);
    }
    Ball coarse = exponent >= other.exponent ? this : other;
    Ball fine = exponent >= other.exponent ? other : this;
    long needed = Math.max(magnitude(), other.magnitude()) - bits - 4;
    long unit = Math.max(fine.exponent, Math.min(coarse.exponent, needed));
    Magnitude error = error().plus(other.error());
    if (losesBits(fine.mid, unit - fine.exponent)) {
      error = error.plus(Magnitude.of(1, unit));
    }
    BigInteger sum =
        shiftRight(coarse.mid, unit - coarse.exponent)
            .add(shiftRight(fine.mid, unit - fine.exponent));
    return rounded(sum, unit, error, bits);
  }

  public Ball add(long other) {
    return add(of(other, precision));
  }

  public Ball subtract(Ball other) {
    return add(other.negate());
  }

  public Ball negate() {
    return new Ball(mid.negate(), radius, exponent, precision);
  }

  /** Encloses 1 − this. */
  public Ball complement() {
    return negate().add(1);
  }

  public Ball multiply(Ball other) {
    int bits = precisionWith(other);
    if (!isBounded() || !other.isBounded()) {
      return unbounded(bits);
    }
    Magnitude error = radius == 0 ? Magnitude.ZERO : other.size().times(error());
    if (other.radius != 0) {
      error = error.plus(Magnitude.of(mid, exponent).times(other.error()));
    }
    return rounded(mid.multiply(other.mid), exponent + other.exponent, error, bits);
  }

  public Ball multiply(long other) {
    return multiply(of(other, precision));
  }

  public Ball divide(Ball other) {
    int bits = precisionWith(other);
    if (!isBounded() || other.containsZero()) {
      return unbounded(bits);
    }
    int shift = Math.max(0, bits + 2 + other.mid.bitLength() - mid.bitLength());
    BigInteger[] quotient = mid.shiftLeft(shift).divideAndRemainder(other.mid);
    long unit = exponent - other.exponent - shift;
    Magnitude cut = quotient[1].signum() == 0 ? Magnitude.ZERO : Magnitude.of(1, unit);
    // |a/b − A/B| ≤ (|a − A| + |A/B| |b − B|) / |b|
    Magnitude spread = error();
    if (other.radius != 0) {
      spread = spread.plus(Magnitude.of(quotient[0], unit).plus(cut).times(other.error()));
    }
    return rounded(quotient[0], unit, spread.times(other.reciprocalSize()).plus(cut), bits);
  }

  public Ball divide(long other) {
    return divide(of(other, precision));
  }

  /** Multiplies by 2^bits. */
  public Ball scaleByTwo(long bits) {
    if (!isBounded() || isZero()) {
      return this;
    }
    long moved = Math.addExact(exponent, bits);
    return Math.abs(moved) <= EXPONENT_LIMIT
        ? new Ball(mid, radius, moved, precision)
        : rounded(mid, moved, Magnitude.of((double) radius, moved), precision);
  }

  /** Encloses the square root; unbounded unless the ball is positive or exactly zero. */
  public Ball sqrt() {
    if (!isPositive()) {
      return isZero() ? this : unbounded(precision);
    }
    int shift = Math.max(0, 2 * precision + 4 - mid.bitLength());
    shift += (int) ((exponent - shift) & 1);
    BigInteger root = mid.shiftLeft(shift).sqrt();
    long unit = (exponent - shift) / 2;
    // |√a − √A| ≤ |a − A| / √A
    Magnitude spread = error().times(Magnitude.ofReciprocal(root, unit));
    return rounded(root, unit, spread.plus(Magnitude.of(1, unit)), precision);
  }

  public Ball exp() {
    return Elementary.exp(this);
  }

  /** Encloses exp(this) − 1, with its relative precision near zero. */
  public Ball expm1() {
    return Elementary.expm1(this);
  }

  /** Encloses the natural logarithm; unbounded unless the ball is positive. */
  public Ball log() {
    return Elementary.log(this);
  }

  /** Encloses log(1 + this), with its relative precision near zero. */
  public Ball log1p() {
    return Elementary.log1p(this);
  }

  /** Widens this ball by the greatest size in {@code error}, such as the rest of a series. */
  public Ball plusMinus(Ball error) {
    return isBounded() && error.isBounded()
        ? rounded(mid, exponent, error().plus(error.size()), precision)
        : unbounded(precision);
  }

  /** The same enclosure, rounded to {@code bits} and working at that precision from now on. */
  public Ball withPrecision(int bits) {
    return mid.bitLength() <= bits
        ? new Ball(mid, radius, exponent, bits)
        : rounded(mid, exponent, error(), bits);
  }

  public int precision() {
    return precision;
  }

  /** Whether every point is above zero. */
  public boolean isPositive() {
    return mid.signum() > 0 && !containsZero();
  }

  /** Whether every point is below zero. */
  public boolean isNegative() {
    return mid.signum() < 0 && !containsZero();
  }

  /** The midpoint, roughly; NaN for an unbounded ball. */
  public double doubleValue() {
    int dropped = Math.max(0, mid.bitLength() - 62);
    int scale = (int) Math.max(-4000, Math.min(4000, exponent + dropped));
    return isBounded() ? Math.scalb(mid.shiftRight(dropped).doubleValue(), scale) : Double.NaN;
  }

  @Internal
  public boolean isBounded() {
    return radius >= 0;
  }

  @Internal
  public boolean isZero() {
    return radius == 0 && mid.signum() == 0;
  }

  @Internal
  public boolean containsZero() {
    return radius < 0 || (mid.bitLength() < 62 && Math.abs(mid.longValue()) <= radius);
  }

  /** Every point is at most 2 to this power in size. */
  @Internal
  public long magnitude() {
    if (!isBounded() || isZero()) {
      return isZero() ? -2 * EXPONENT_LIMIT : 2 * EXPONENT_LIMIT;
    }
    return exponent + Math.max(mid.bitLength(), radiusLength()) + (radius == 0 ? 0 : 1);
  }

  /** An exact power of two that no point of a bounded ball exceeds in size. */
  @Internal
  public Ball sizeBound(int bits) {
    return of(1, bits).scaleByTwo(Math.max(magnitude(), -EXPONENT_LIMIT / 2));
  }

  /** The radius is at most 2 to this power. */
  @Internal
  public long radiusMagnitude() {
    return radius > 0 ? exponent + radiusLength() : (radius == 0 ? -4 : 4) * EXPONENT_LIMIT;
  }

  /** About how many leading bits all points share. */
  @Internal
  public long accuracy() {
    return magnitude() - radiusMagnitude() - 1;
  }

  /** Whether this is too small to change {@code sum} at its precision, or to be resolved at all. */
  @Internal
  public boolean isNegligibleBeside(Ball sum) {
    return magnitude() < Math.max(sum.magnitude() - sum.precision, -EXPONENT_LIMIT / 4);
  }

  /** Roughly lg of the midpoint's size. It guides a choice of method, never a bound. */
  @Internal
  public double log2() {
    Magnitude size = Magnitude.of(mid, exponent);
    return (double) size.exponent() + StrictMath.log(size.mantissa()) / StrictMath.log(2);
  }

  @Internal
  public Ball midpoint() {
    return isBounded() ? new Ball(mid, 0, mid.signum() == 0 ? 0 : exponent, precision) : this;
  }

  /** The ball 0 ± radius. */
  Ball spread() {
    return new Ball(BigInteger.ZERO, radius, radius > 0 ? exponent : 0, precision);
  }

  /** The floor of 2^bits times the least point of a bounded ball. */
  @Internal
  public BigInteger floor(int bits) {
    return shiftRight(mid.subtract(BigInteger.valueOf(radius)), -exponent - bits);
  }

  /** The ceiling of 2^bits times the greatest point of a bounded ball. */
  @Internal
  public BigInteger ceiling(int bits) {
    return negate().floor(bits).negate();
  }

  /** Short balls are not cancelled: a class that is interrupted as it loads would stay broken. */
  private int precisionWith(Ball other) {
    int bits = Math.max(precision, other.precision);
    if (bits > CANCELLABLE_BITS) {
      checkInterruption();
    }
    return bits;
  }

  private int radiusLength() {
    return Long.SIZE - Long.numberOfLeadingZeros(radius);
  }

  private Magnitude error() {
    return Magnitude.of((double) radius, exponent);
  }

  private Magnitude size() {
    return Magnitude.of(mid, exponent).plus(error());
  }

  private Magnitude reciprocalSize() {
    return Magnitude.ofReciprocal(mid.abs().subtract(BigInteger.valueOf(radius)), exponent);
  }

  @Internal
  public static void checkInterruption() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted while computing a probability");
    }
  }

  @Override
  public String toString() {
    if (!isBounded()) {
      return "[unbounded]";
    }
    return "[" + doubleValue() + (radius == 0 ? "" : " +/- 2^" + radiusMagnitude()) + "]";
  }
}
