package dev.exactdraw.grid;

import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The doubles. The ordinal x of one is the bits of its absolute value, with its sign. */
public enum DoubleGrid implements Grid {
  DOUBLES;

  /** The ordinal of infinity, for which 2^1024 stands in. */
  public static final long INFINITY = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private static final int FRACTION_BITS = 52;

  public static long ordinal(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long sign = bits >> 63;
    return ((bits & Long.MAX_VALUE) ^ sign) - sign;
  }

  public static double toDouble(long ordinal) {
    return Double.longBitsToDouble(Math.abs(ordinal) | (ordinal & Long.MIN_VALUE));
  }

  @Override
  public BigDecimal value(BigInteger x) {
    if (x.abs().compareTo(BigInteger.valueOf(INFINITY)) >= 0) {
      throw new ArithmeticException("the value is past the greatest double, about 1.8e308");
    }
    BigDecimal shortest = ShortestDecimal.of(toDouble(x.longValue()));
    return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
  }

  /** Edge(x) is an odd number of these powers of two. */
  private static int edgeExponent(long x) {
    return (int) Math.max(1, (x ^ (x >> 63)) >>> FRACTION_BITS) - 1076;
  }

  private static long edgeUnits(long x) {
    long nearer = x ^ (x >> 63);
    long significand = nearer - ((Math.max(1, nearer >>> FRACTION_BITS) - 1) << FRACTION_BITS);
    return (2 * significand + 1) * (x < 0 ? -1 : 1);
  }

  @Override
  public Ball edge(BigInteger x, int precision) {
    long ordinal = x.longValueExact();
    return Ball.of(edgeUnits(ordinal), precision).scaleByTwo(edgeExponent(ordinal));
  }

  /** It is exact, but for half a gap that would underflow. */
  @Override
  public DoubleDouble edge(long x) {
    double value = toDouble(x);
    double size = Math.abs(value);
    boolean exact = size > 0x1p-960 && size < 0x1p1000;
    return new DoubleDouble(
        value,
        exact ? 0.5 * (toDouble(x + 1) - value) : 0,
        exact ? 0 : size < 1 ? 0x1p-1000 : Double.NaN);
  }

  @Override
  public BigFraction exactEdge(BigInteger x) {
    long ordinal = x.longValueExact();
    return BigFraction.TWO.pow(edgeExponent(ordinal)).multiply(edgeUnits(ordinal));
  }

  @Override
  public DoubleDouble between(long from, long to) {
    DoubleDouble start = edge(from);
    DoubleDouble end = edge(to);
    // The high words cancel exactly, before anything is rounded.
    return DoubleDouble.sum(end.hi(), -start.hi(), 0)
        .add(DoubleDouble.sum(end.lo(), -start.lo(), 0))
        .plusMinus(start.radius() + end.radius());
  }

  @Override
  public double width(long x) {
    return Math.ulp(toDouble(x));
  }

  @Override
  public @Nullable BigInteger round(Real value) {
    DoubleDouble quick = value.doubleDouble();
    double size = Math.abs(quick.hi());
    double narrowerGap = size - Math.nextDown(size);
    // Near underflow, the product below and the low word lose their relative precision.
    boolean normal = size > 0x1p-900 && Double.isFinite(size);
    double error = Math.abs(quick.lo()) + quick.radius();
    if (normal ? error <= 0.499 * narrowerGap : size == 0 && error == 0) {
      return BigInteger.valueOf(ordinal(quick.hi()));
    }
    long x = ordinal(value.enclose(64).doubleValue());
    // The guess is within a few ordinals.
    for (x = Math.max(-INFINITY, x - 2); x < INFINITY; x++) {
      int side = sideOfEdge(value, BigInteger.valueOf(x));
      if (side <= 0) {
        return side == 0 ? null : provedFrom(x, value);
      }
    }
    return BigInteger.valueOf(INFINITY);
  }

  private @Nullable BigInteger provedFrom(long x, Real value) {
    return x == -INFINITY || sideOfEdge(value, BigInteger.valueOf(x - 1)) > 0
        ? BigInteger.valueOf(x)
        : null;
  }

  /** −1 below the edge, 1 on or above it, and 0 if that stays open. */
  private int sideOfEdge(Real value, BigInteger x) {
    BigFraction rational = value.rational();
    if (rational != null) {
      return rational.compareTo(exactEdge(x)) < 0 ? -1 : 1;
    }
    for (int bits = 128; bits <= Limits.COMPARISON_BITS; bits *= 2) {
      Ball excess = value.enclose(bits).subtract(edge(x, bits));
      if (!excess.containsZero()) {
        return excess.isPositive() ? 1 : -1;
      }
    }
    return 0;
  }

  @Override
  public BigInteger firstFrom(Real low) {
    if (ShortestDecimal.isOfItsDouble(low)) {
      return BigInteger.valueOf(ordinal(low.rough().hi()));
    }
    // A shortest decimal lies between its edges, or on one of them.
    BigFraction bound = Objects.requireNonNull(low.rational());
    long x = Math.max(-INFINITY + 1, Objects.requireNonNull(round(low)).longValue() - 1);
    while (x < INFINITY && Rationals.of(value(BigInteger.valueOf(x))).compareTo(bound) < 0) {
      x++;
    }
    return BigInteger.valueOf(x);
  }

  @Override
  public long near(double value) {
    return Double.isNaN(value) ? Long.MAX_VALUE : ordinal(value);
  }

  @Override
  public long past(long x, double distance) {
    DoubleDouble edge = edge(x);
    return near(edge.hi() + (edge.lo() + distance));
  }

  @Override
  public boolean fitsWord(BigInteger x) {
    return x.bitLength() < Long.SIZE;
  }
}
