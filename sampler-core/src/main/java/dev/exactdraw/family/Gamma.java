package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Continuous;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.RoundedDensity;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteGamma;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.StandardGamma;
import java.math.BigInteger;

/** The gamma law, by shape and scale. */
public final class Gamma extends Continuous {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("gamma", "shape scale step")
          .support("0, step, ...")
          .limits("shape > 0, scale > 0")
          .examples("gamma(%r, %r, step=%s)", "gamma(1000*%u, 1, step=%s)")
          .examplesOnBalls("gamma(%R, %p, step=%s)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  private final Real shape;
  private final Real scale;

  private Gamma(Real shape, Real scale, Real step) {
    super(FAMILY, BigInteger.ZERO, step, shape, scale);
    this.shape = shape;
    this.scale = scale;
  }

  public static Distribution of(Real shape, Real scale, Real step) {
    return new Gamma(
            Parameter.of(FAMILY, "shape", shape).positive(),
            Parameter.of(FAMILY, "scale", scale).positive(),
            step)
        .reaching(integerBits(shape) + scale.log2() + 8);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    return IncompleteGamma.of(
        shape::enclose, bits -> edge(x, bits).divide(scale.enclose(bits)), precision);
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDouble standardStep = doubleDoubleStep().divide(scale.doubleDouble());
    return new RoundedDensity(
        new StandardGamma(shape.doubleDouble()), standardStep, Long.MAX_VALUE);
  }

  @Override
  public Landmark landmark() {
    return inSteps(
        bits -> shape.enclose(bits).multiply(scale.enclose(bits)),
        shape.enclose(64).sqrt().multiply(scale.enclose(64)));
  }
}
