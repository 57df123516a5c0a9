package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Continuous;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;

/** The Weibull law: P(V &gt; v) = exp(−(v / scale)^shape). */
public final class Weibull extends Continuous {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("weibull", "shape scale step")
          .support("0, step, ...")
          .limits("shape > 0, scale > 0")
          .examples("weibull(0.5 + %r, %r, step=%s)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  /** A hazard above exp(64) leaves a tail too small to be resolved. */
  private static final int MOST_LOG_HAZARD = 64;

  private final Real shape;
  private final Real scale;

  private Weibull(Real shape, Real scale, Real step) {
    super(FAMILY, BigInteger.ZERO, step, shape, scale);
    this.shape = shape;
    this.scale = scale;
  }

  public static Distribution of(Real shape, Real scale, Real step) {
    return new Weibull(
            Parameter.of(FAMILY, "shape", shape).positive(),
            Parameter.of(FAMILY, "scale", scale).positive(),
            step)
        .reaching(scale.log2())
        .withTailReaching(scale.log2() + 5.5 / shape.doubleValue(), "shape", shape);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    int work = precision + GUARD + integerBits(shape);
    Ball logHazard = edge(x, work).divide(scale.enclose(work)).log().multiply(shape.enclose(work));
    return logHazard.add(-MOST_LOG_HAZARD).isPositive()
        ? Tails.ofUpper(Ball.aroundZero(-(1L << 56), precision))
        : ofLogSurvival(logHazard.exp().negate());
  }

  @Override
  public Landmark landmark() {
    return inSteps(scale::enclose, scale.enclose(64).divide(shape.enclose(64).add(1)));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return rounded(
        v ->
            DoubleDoubleMath.exp(
                    DoubleDoubleMath.exp(
                            DoubleDoubleMath.log(v.divide(scale.doubleDouble()))
                                .multiply(shape.doubleDouble()))
                        .negate())
                .complement(),
        u -> scale.doubleDouble().hi() * Math.pow(-Math.log1p(-u), 1 / shape.doubleDouble().hi()));
  }
}
