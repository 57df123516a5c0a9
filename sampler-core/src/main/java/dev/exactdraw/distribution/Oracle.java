package dev.exactdraw.distribution;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.PrecisionLimitException;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The canonical oracle φ(x, k) = floor(2^k F(x) + τ). It narrows an enclosure of F(x) until the
 * floor is decided, so its answers depend on nothing else. It is for one thread.
 */
@Internal
public final class Oracle {
  static final int MOST_BITS = Limits.PRECISION_BITS / 2;
  private static final int GUARD = 20;
  private static final double FAST_ACCURACY = 0x1p-56;
  private static final int KEPT_POINTS = 256;
  private static final BigInteger TAU = thueMorse();
  private static final int TAU_BITS = 2 * Limits.PRECISION_BITS;

  private final Distribution distribution;
  private final boolean fastTiers;
  private final TreeMap<BigInteger, Known> known = new TreeMap<>();

  /** A precision of 0 marks an answer of a fast tier. */
  private record Known(Ball ball, int precision) {}

  /**
   * @param fastTiers whether to try the table and the double-doubles before the balls
   */
  public Oracle(Distribution distribution, boolean fastTiers) {
    this.distribution = distribution;
    this.fastTiers = fastTiers;
  }

  /** The bits of τ, by doubling: each half is followed by its complement. */
  private static BigInteger thueMorse() {
    BigInteger bits = BigInteger.ZERO;
    for (int length = 1; length < TAU_BITS; length *= 2) {
      bits =
          bits.shiftLeft(length)
              .add(BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE).subtract(bits));
    }
    return bits;
  }

  /** floor(τ · 2^bits). */
  static BigInteger tau(int bits) {
    return TAU.shiftRight(TAU_BITS - bits);
  }

  public Distribution distribution() {
    return distribution;
  }

  public BigInteger phi(BigInteger x, int bits) {
    int side = distribution.sideOfSupport(x);
    if (side != 0) {
      return side < 0 ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(bits);
    }
    CdfTable table = fastTiers && x.bitLength() < Long.SIZE ? distribution.table() : null;
    long tabled = table == null ? -1 : table.phi(x.longValue(), bits);
    if (tabled >= 0) {
      return BigInteger.valueOf(tabled);
    }
    Known current = known.containsKey(x) ? known.get(x) : fast(x);
    while (true) {
      BigInteger phi = current == null ? null : decide(current.ball(), bits);
      if (phi != null) {
        return phi;
      }
      current = narrow(x, current, bits + GUARD);
    }
  }

  /** Encloses F(x) with a radius of at most 2^-bits. */
  public Ball enclose(BigInteger x, int bits) {
    Known current = known.containsKey(x) ? known.get(x) : fast(x);
    while (current == null || current.ball().radiusMagnitude() > -bits) {
      current = narrow(x, current, bits + GUARD / 2);
    }
    return current.ball();
  }

  private static @Nullable BigInteger decide(Ball ball, int bits) {
    if (ball.radiusMagnitude() > -bits) {
      return null;
    }
    int extra = (int) Math.min(Limits.PRECISION_BITS, 8 - ball.radiusMagnitude() - bits);
    extra = Math.min(extra, ball.precision() + 64);
    BigInteger tau = tau(extra);
    BigInteger least = ball.floor(bits + extra).add(tau).shiftRight(extra);
    return least.equals(ball.ceiling(bits + extra).add(tau).shiftRight(extra)) ? least : null;
  }

  private @Nullable Known fast(BigInteger x) {
    if (!fastTiers || x.abs().bitLength() > (distribution.hasStep() ? 62 : 63)) {
      return null;
    }
    CdfTable table = distribution.table();
    Ball ball = table == null ? null : table.enclose(x.longValue());
    if (ball == null) {
      ball = distribution.doubleDoubleCdf().cdf(x.longValue(), FAST_ACCURACY).toBall(128);
    }
    return ball.isBounded() ? remember(x, new Known(ball, 0)) : null;
  }

  private Known narrow(BigInteger x, @Nullable Known last, int wanted) {
    Ball.checkInterruption();
    if (last != null && last.precision() >= Limits.PRECISION_BITS) {
      throw last.ball().radiusMagnitude() > -Limits.COMPARISON_BITS
          ? fault(
              "its enclosure of F(" + Excerpt.of(x) + ") does not narrow as the precision grows")
          : pastLimit("a working precision of " + Limits.PRECISION_BITS + " bits");
    }
    if (x.bitLength() > Limits.VALUE_BITS + 1) {
      throw pastLimit("values of " + Limits.VALUE_BITS + " bits");
    }
    int precision =
        Math.max(Math.max(64, (wanted + 31) & -32), last == null ? 0 : 2 * last.precision());
    precision = Math.min(precision, Limits.PRECISION_BITS);
    Ball ball = distribution.cdf(x, precision);

    if (ball.isNegative() || ball.complement().isNegative()) {
      throw fault("F(" + Excerpt.of(x) + ") = " + ball + " is outside [0, 1]");
    }
    if (last != null && !ball.subtract(last.ball()).containsZero()) {
      throw fault(
          "its enclosures "
              + last.ball()
              + " and "
              + ball
              + " of F("
              + Excerpt.of(x)
              + ") do not overlap");
    }
    return remember(x, new Known(ball, precision));
  }

  private Known remember(BigInteger x, Known value) {
    Map.Entry<BigInteger, Known> before = known.lowerEntry(x);
    Map.Entry<BigInteger, Known> after = known.higherEntry(x);
    if (before != null) {
      requireRising(before.getKey(), before.getValue().ball(), x, value.ball());
    }
    if (after != null) {
      requireRising(x, value.ball(), after.getKey(), after.getValue().ball());
    }
    if (known.size() >= KEPT_POINTS) {
      known
          .keySet()
          .removeIf(
              key ->
                  (before == null || !key.equals(before.getKey()))
                      && (after == null || !key.equals(after.getKey())));
    }
    known.put(x, value);
    return value;
  }

  private void requireRising(BigInteger x, Ball atX, BigInteger y, Ball atY) {
    if (atY.subtract(atX).isNegative()) {
      throw fault(
          "it is not monotone: F(%s) = %s is above F(%s) = %s"
              .formatted(Excerpt.of(x), atX, Excerpt.of(y), atY));
    }
  }

  private FaultyOracleException fault(String what) {
    return new FaultyOracleException(distribution, what);
  }

  /** The error for a draw that would pass a limit. */
  public PrecisionLimitException pastLimit(String limit) {
    return new PrecisionLimitException(
        "a draw from " + Excerpt.of(distribution) + " passes the limit of " + limit);
  }
}
