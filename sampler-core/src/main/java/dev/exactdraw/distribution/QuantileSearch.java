package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the x with F(x − 1) ≤ u &lt; F(x) from balls, in far fewer steps than x has bits: secant
 * steps, with a bisection whenever one of them stalls. Nothing here needs to be right, since every
 * guess is proved or dropped afterwards.
 */
@Internal
public final class QuantileSearch {
  private static final int LEAST_BITS = 48;

  /** A point with F(x) − u, known to within 2^-bits. */
  private record Probe(BigInteger x, Ball excess, int bits) {
    boolean isAbove() {
      return excess.isPositive();
    }
  }

  private final Oracle oracle;
  private final IntFunction<Ball> target;
  private final int spareBits;
  private final Landmark landmark;
  private final List<BigInteger> anchors = new ArrayList<>();

  /**
   * @param target u, to a given number of bits
   * @param spareBits how many bits beyond those of the value's mass the caller will want
   */
  public QuantileSearch(Oracle oracle, IntFunction<Ball> target, int spareBits) {
    this.oracle = oracle;
    this.target = target;
    this.spareBits = spareBits;
    this.landmark = oracle.distribution().landmark();
    Stream.of(landmark.centre(), oracle.distribution().first(), oracle.distribution().last())
        .filter(Objects::nonNull)
        .forEach(anchors::add);
  }

  public BigInteger find() {
    int bits = Math.max(LEAST_BITS, Math.min(112, landmark.spread().bitLength() + spareBits));
    Probe near = probe(clamp(landmark.centre()), bits);
    int direction = near.isAbove() ? -1 : 1;
    BigInteger origin = near.x();
    for (int doublings = 0; ; doublings += Math.max(1, doublings - 1)) {
      int room = Limits.VALUE_BITS - landmark.spread().bitLength();
      BigInteger offset = landmark.spread().shiftLeft(Math.min(doublings, room));
      Probe far = probe(clamp(direction > 0 ? origin.add(offset) : origin.subtract(offset)), bits);
      if (far.isAbove() != near.isAbove()) {
        return direction > 0 ? refine(near, far) : refine(far, near);
      }
      if (doublings >= room) {
        throw oracle.pastLimit("values of " + Limits.VALUE_BITS + " bits");
      }
      near = far;
    }
  }

  private BigInteger clamp(BigInteger x) {
    BigInteger first = oracle.distribution().first();
    BigInteger last = oracle.distribution().last();
    BigInteger raised = first == null ? x : x.max(first.subtract(BigInteger.ONE));
    return last == null ? raised : raised.min(last);
  }

  private BigInteger refine(Probe below, Probe above) {
    Probe low = below;
    Probe high = above;
    Probe best = low.excess().log2() < high.excess().log2() ? low : high;
    Probe second = best.equals(low) ? high : low;
    boolean stalled = false;
    while (high.x().subtract(low.x()).compareTo(BigInteger.ONE) > 0) {
      BigInteger x = stalled ? null : secant(best, second, low.x(), high.x());
      boolean bisected = x == null;
      if (x == null) {
        x = middle(low.x(), high.x());
      }
      double massBits =
          high.x().subtract(low.x()).bitLength() - high.excess().subtract(low.excess()).log2();
      int full = (int) Math.min(massBits + spareBits, Oracle.MOST_BITS);
      int bits = (int) Math.max(LEAST_BITS, Math.min(full, 112 - 5 * best.excess().log2()));
      Probe next = probe(x, bits);
      if (next.isAbove()) {
        high = next;
      } else {
        low = next;
      }
      double size = next.excess().log2();
      stalled = !bisected && !(size < best.excess().log2() - 1);
      if (size <= best.excess().log2()) {
        second = best;
        best = next;
      } else if (size <= second.excess().log2()) {
        second = next;
      }
    }
    return high.x();
  }

  private static @Nullable BigInteger secant(
      Probe best, Probe second, BigInteger low, BigInteger high) {
    Ball run = Ball.of(second.x().subtract(best.x()), best.bits() + 32);
    Ball step = best.excess().multiply(run).divide(best.excess().subtract(second.excess()));
    if (step.magnitude() > Limits.VALUE_BITS + 2) {
      return null;
    }
    BigInteger x = best.x().add(step.midpoint().ceiling(0));
    return x.compareTo(low) < 0 || x.compareTo(high) > 0
        ? null
        : x.max(low.add(BigInteger.ONE)).min(high.subtract(BigInteger.ONE));
  }

  /** Halves the range's digits if it spans many scales as seen from an anchor, else its length. */
  private BigInteger middle(BigInteger low, BigInteger high) {
    for (BigInteger anchor : anchors) {
      boolean fromBelow = anchor.compareTo(low.add(BigInteger.ONE)) <= 0;
      int near = (fromBelow ? low : high).subtract(anchor).abs().bitLength();
      int far = (fromBelow ? high : low).subtract(anchor).abs().bitLength();
      if ((fromBelow || anchor.compareTo(high) >= 0) && far > near + 6) {
        BigInteger offset = BigInteger.ONE.shiftLeft((near + far) / 2);
        return fromBelow ? anchor.add(offset) : anchor.subtract(offset);
      }
    }
    return low.add(high).shiftRight(1);
  }

  /** Takes more bits while F(x) and u cannot be told apart, up to what any value here needs. */
  private Probe probe(BigInteger x, int leastBits) {
    int most =
        Math.min(
            Oracle.MOST_BITS,
            Math.max(x.bitLength(), landmark.spread().bitLength()) + 2 * spareBits + 64);
    for (int bits = leastBits; ; bits = Math.min(2 * bits, most)) {
      Ball excess =
          oracle
              .enclose(x, bits)
              .midpoint()
              .withPrecision(bits + 8)
              .subtract(target.apply(bits + 8))
              .midpoint();
      if (excess.magnitude() > 8 - bits || bits >= most) {
        // Where F is known to be 0 or 1, the side does not hang on a rounding.
        int side = oracle.distribution().sideOfSupport(x);
        boolean wrong = excess.isZero() || (side != 0 && excess.isPositive() != side > 0);
        return new Probe(
            x, wrong ? Ball.of(side > 0 ? 1 : -1, bits).scaleByTwo(-bits) : excess, bits);
      }
    }
  }
}
