package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;

/** Failures before the first success: P(X &gt; x) = (1 − p)^(x+1). */
public final class Geometric extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("geometric", "p")
          .about("The failures before the first success.", "geometric(0.1)")
          .support("0, 1, ...")
          .limits("0 < p <= 1")
          .examples("geometric(%p)")
          .madeBy(a -> of(a.get(0)));

  private final Real p;

  private Geometric(Real p) {
    super(FAMILY, BigInteger.ZERO);
    this.p = p;
  }

  public static Distribution of(Real p) {
    Parameter parameter = Parameter.of(FAMILY, "p", p);
    parameter.requireTailFits(8 - parameter.positiveProbability().log2());
    return Parameter.isCertain(p) ? Constant.within(FAMILY, BigInteger.ZERO, p) : new Geometric(p);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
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
  protected List<?> arguments() {
    return List.of(p);
  }
}
