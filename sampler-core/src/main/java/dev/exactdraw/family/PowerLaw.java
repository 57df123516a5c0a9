package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.law.tier.PowerSums;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.HurwitzZeta;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Masses in proportion to x^-s: Zipf's law on 1 … n, and the zeta law on all of 1, 2, …. */
public final class PowerLaw extends Family {
  private static final long serialVersionUID = 1L;

  private final @Nullable BigInteger n;
  private final Real s;
  private final Real excess;
  private final BallMemo total = new BallMemo();

  private PowerLaw(@Nullable BigInteger n, Real s) {
    super(BigInteger.ONE);
    this.n = n;
    this.s = s;
    this.excess = s.excessOverOne();
  }

  public static Distribution zipf(Real n, Real s) {
    Parameter count = Parameter.of("zipf", "n", n);
    count.require(count.integer().signum() > 0, "an integer from 1 to 2^" + Limits.COUNT_BITS);
    return new PowerLaw(count.integer(), Parameter.of("zipf", "s", s).nonNegative());
  }

  public static Distribution zeta(Real s) {
    PowerLaw law = new PowerLaw(null, s);
    Parameter exponent = Parameter.of("zeta", "s", s);
    exponent.require(exponent.sign(law.excess, "above 1") > 0, "above 1");
    exponent.requireTailFits(64 / law.excess.doubleValue());
    return law;
  }

  @Override
  Tails tails(BigInteger x, int precision) {
    // F(x) ≥ 1/x of the total's first term, so 1 − tail loses no more than the total's digits.
    int lost = n == null || s.doubleValue() >= 1 ? 0 : n.bitLength() - x.bitLength();
    return Tails.ofUpper(mass(x.add(BigInteger.ONE), null, precision + lost));
  }

  @Override
  public Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    BigInteger start = from == null ? BigInteger.ONE : from.max(BigInteger.ONE);
    BigInteger end = to == null ? n : n == null ? to : to.min(n);
    int work = precision + 2 * GUARD;
    return sum(start, end, work).divide(total.get(work, bits -> sum(BigInteger.ONE, n, bits)));
  }

  private Ball sum(BigInteger from, @Nullable BigInteger to, int precision) {
    return HurwitzZeta.sum(s.enclose(precision), excess.enclose(precision), from, to);
  }

  @Override
  public @Nullable BigInteger last() {
    return n;
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    if (n != null && n.bitLength() > 61) {
      return DoubleDoubleCdf.NONE;
    }
    boolean harmonic = excess.toInteger().equals(Optional.of(BigInteger.ZERO));
    return new PowerSums(
        n == null ? Long.MAX_VALUE : n.longValue(),
        s.doubleDouble(),
        harmonic ? null : excess.doubleDouble());
  }

  @Override
  public boolean isWorthSharing() {
    return true;
  }

  @Override
  public String toString() {
    return n == null ? call("zeta", s) : call("zipf", n, s);
  }
}
