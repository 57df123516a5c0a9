package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;

/** Failures before the first success: P(X &gt; x) = (1 − p)^(x+1). */
public final class Geometric extends Family {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "geometric";

  private final Real p;

  private Geometric(Real p) {
    super(BigInteger.ZERO);
    this.p = p;
  }

  public static Distribution of(Real p) {
    Parameter parameter = Parameter.of(NAME, "p", p);
    parameter.requireTailFits(8 - parameter.positiveProbability().log2());
    return Parameter.isCertain(p) ? new Certain(NAME, BigInteger.ZERO, p) : new Geometric(p);
  }

  @Override
  Tails tails(BigInteger x, int precision) {
    int work = precision + GUARD;
    Ball logFailure = logOfComplement(p, work);
    // P(X > x) ≤ 1 − p, which serves a complement too small to be resolved.
    return logFailure.isBounded()
        ? ofLogSurvival(logFailure.multiply(exactly(x, 1).apply(work)))
        : Tails.ofUpper(Ball.of(0, work).plusMinus(p.complement().enclose(work)));
  }

  @Override
  public Landmark landmark() {
    return Landmark.of(bits -> Ball.of(0, bits), Ball.of(1, 64).divide(p.enclose(64)));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDouble logFailure = DoubleDoubleMath.log1p(p.doubleDouble().negate());
    return DoubleDoubleCdf.of(
        x ->
            x < 0
                ? DoubleDouble.ZERO
                : DoubleDoubleMath.exp(logFailure.multiply(DoubleDouble.of(x + 1))).complement(),
        u -> Math.log1p(-u) / logFailure.hi());
  }

  @Override
  public String toString() {
    return call(NAME, p);
  }
}
