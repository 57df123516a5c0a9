package dev.exactdraw.law;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.tier.PowerSums;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.HurwitzZeta;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Masses in proportion to x^-s on 1 … n, or on all of 1, 2, … if n is null. */
public abstract class PowerLaw extends BasicLaw {
  private static final long serialVersionUID = 1L;

  private final @Nullable BigInteger n;
  private final Real s;
  private final Real excess;
  private final BallMemo total = new BallMemo();

  protected PowerLaw(Family family, @Nullable BigInteger n, Real s) {
    super(family, BigInteger.ONE);
    this.n = n;
    this.s = s;
    this.excess = s.excessOverOne();
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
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
    boolean harmonic =
        excess.doubleDouble().size() < 0x1p-80
            && excess.toInteger().equals(Optional.of(BigInteger.ZERO));
    return new PowerSums(
        n == null ? Long.MAX_VALUE : n.longValue(),
        s.doubleDouble(),
        harmonic ? null : excess.doubleDouble());
  }

  @Override
  protected List<?> arguments() {
    return n == null ? List.of(s) : List.of(n, s);
  }
}
