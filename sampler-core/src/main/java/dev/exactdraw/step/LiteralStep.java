package dev.exactdraw.step;

import dev.exactdraw.bits.BitSource;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One step of the stream format on big integers: Algorithms 3 to 5 of Draper, Harris and Saad. This
 * is the definition of every value; all faster paths are tested against it.
 */
final class LiteralStep {
  private static final BigInteger ONE = BigInteger.ONE;
  private static final BigInteger SHORTCUT_MARGIN = BigInteger.valueOf(6);

  /** The value, the next (Z, M), and the number of fresh bits consumed. */
  record Outcome(BigInteger x, long z, long m, int bits) {}

  /** Recycling keeps V if it lies in [U⁻, U⁺); V has s fresh bits. */
  record Window(BigInteger lower, BigInteger v, BigInteger upper, int s) {}

  private final Oracle oracle;
  private final BitSource fresh;
  private final BigInteger z;
  private final BigInteger m;
  private final BigInteger delta;
  private int lookedAt;

  LiteralStep(Oracle oracle, BitSource fresh, long z, long m, long delta) {
    this.oracle = oracle;
    this.fresh = fresh;
    this.z = BigInteger.valueOf(z);
    this.m = BigInteger.valueOf(m);
    this.delta = BigInteger.valueOf(delta);
  }

  /** How many fresh bits the step has asked for. */
  int lookedAt() {
    return lookedAt;
  }

  Outcome run() {
    BigInteger x = findX();
    Window window = window(x, Limits.PRECISION_BITS / 2);
    if (window == null) {
      throw oracle.pastLimit("a working precision of " + Limits.PRECISION_BITS + " bits");
    }
    return recycle(x, window, lookedAt);
  }

  /** The stream format's shortcut: a guess is proved if V lies well inside its window. */
  @Nullable Outcome prove(BigInteger guess, int mostMassBits) {
    // The estimate needs two φ that differ by 6, and so a mass of at least 5 of their units.
    Ball mass = oracle.enclose(guess, 8).subtract(oracle.enclose(guess.subtract(ONE), 8));
    int least = (int) Math.max(0, Math.min(mostMassBits, -mass.magnitude()));
    Window window = window(guess, least, mostMassBits);
    boolean proved =
        window != null
            && window.lower().add(SHORTCUT_MARGIN).compareTo(window.v()) <= 0
            && window.v().add(SHORTCUT_MARGIN).compareTo(window.upper()) < 0;
    return window != null && proved ? recycle(guess, window, window.s()) : null;
  }

  /** The interval search. Q is {@code numerator / denominator}, and a null bound is infinite. */
  BigInteger findX() {
    boolean fromZero = oracle.distribution().lowerBound().filter(b -> b.signum() >= 0).isPresent();
    BigInteger low = fromZero ? BigInteger.ZERO : null;
    BigInteger high = null;
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = ONE;
    int r = 0;
    int j = 0;
    while (low == null || high == null || low.compareTo(high) < 0) {
      BigInteger mid = middle(low, high);
      // Both comparisons are scaled by 2^(j+1) and by the denominator of Q.
      BigInteger phi = oracle.phi(mid, j + 1);
      BigInteger q = numerator.shiftLeft(j + 1);
      if (phi.add(ONE).multiply(denominator).compareTo(q) <= 0) {
        low = mid.add(ONE);
      } else if (q.add(denominator.shiftLeft(2)).compareTo(phi.subtract(ONE).multiply(denominator))
          <= 0) {
        high = mid;
      } else if (++j >= m.bitLength()) {
        r++;
        numerator = z.shiftLeft(r).add(freshBits(r));
        denominator = m.shiftLeft(r);
      } else {
        int d = Math.max(0, m.bitLength() - (j + 2));
        numerator = z.shiftRight(d).shiftLeft(j + 1).subtract(m.shiftRight(d));
        denominator = m.shiftRight(d).shiftLeft(j + 1);
      }
    }
    return low;
  }

  private static BigInteger middle(@Nullable BigInteger low, @Nullable BigInteger high) {
    if (low == null) {
      return high == null ? ONE.negate() : high.shiftLeft(1);
    }
    return high == null ? low.shiftLeft(1) : low.add(high).shiftRight(1);
  }

  /** Returns null if the estimate of the mass has not stopped by {@code mostMassBits}. */
  @Nullable Window window(BigInteger x, int mostMassBits) {
    return window(x, 0, mostMassBits);
  }

  private @Nullable Window window(BigInteger x, int leastMassBits, int mostMassBits) {
    BigInteger before = x.subtract(ONE);
    for (int i = leastMassBits; i <= mostMassBits; i++) {
      // p = mass / 2^(i+1)
      BigInteger mass =
          oracle.phi(x, i + 1).subtract(oracle.phi(before, i + 1)).subtract(BigInteger.TWO);
      if (mass.compareTo(BigInteger.valueOf(4)) >= 0) {
        int s = Math.max(0, ceilLg(ceilDivide(delta.shiftLeft(i + 1), m.multiply(mass))) - 2);
        int k = s + ceilLg(m);
        BigInteger scale = m.shiftLeft(s);
        BigInteger lower =
            ceilDivide(scale.multiply(oracle.phi(before, k + 1).add(ONE)), ONE.shiftLeft(k + 1));
        BigInteger upper = scale.multiply(oracle.phi(x, k + 1).subtract(ONE)).shiftRight(k + 1);
        return new Window(lower, z.shiftLeft(s).add(freshBits(s)), upper, s);
      }
    }
    return null;
  }

  static Outcome recycle(BigInteger x, Window window, int bits) {
    BigInteger z = window.v().subtract(window.lower());
    BigInteger m = window.upper().subtract(window.lower());
    return z.signum() >= 0 && z.compareTo(m) < 0
        ? new Outcome(x, z.longValueExact(), m.longValueExact(), bits)
        : new Outcome(x, 0, 1, bits);
  }

  private BigInteger freshBits(int count) {
    lookedAt = Math.max(lookedAt, count);
    fresh.require(count);
    return fresh.peek(count);
  }

  private static int ceilLg(BigInteger value) {
    return value.subtract(ONE).bitLength();
  }

  private static BigInteger ceilDivide(BigInteger dividend, BigInteger divisor) {
    return dividend.add(divisor).subtract(ONE).divide(divisor);
  }
}
