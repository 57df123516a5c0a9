package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The Pareto law: P(V &gt; v) = (scale / v)^shape from v = scale on. */
public final class Pareto extends Continuous {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "pareto";

  private final Real shape;
  private final Real scale;

  private Pareto(Real shape, Real scale, Real step, BigInteger lowerBound) {
    super(NAME, lowerBound, step, shape, scale);
    this.shape = shape;
    this.scale = scale;
  }

  public static Distribution of(Real shape, Real scale, Real step) {
    Parameter.of(NAME, "shape", shape).positive();
    Parameter start = Parameter.of(NAME, "scale", scale);
    start.positive();
    BigDecimal size = Parameter.of(NAME, "step", step).step();
    Parameter.of(NAME, "step", step).requireValuesFit(scale.log2() - step.log2());
    return new Pareto(shape, scale, step, start.inSteps(size))
        .withTailReaching(scale.log2() + 64 / shape.doubleValue(), "shape", shape);
  }

  @Override
  Tails tails(BigInteger x, int precision) {
    int work = precision + GUARD + integerBits(shape);
    return ofLogSurvival(
        scale.enclose(work).divide(edge(x, work)).log().multiply(shape.enclose(work)));
  }

  @Override
  public Landmark landmark() {
    return inSteps(scale::enclose, scale.enclose(64).divide(shape.enclose(64)));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return rounded(
        v ->
            DoubleDoubleMath.exp(
                    DoubleDoubleMath.log(scale.doubleDouble().divide(v))
                        .multiply(shape.doubleDouble()))
                .complement(),
        u -> scale.doubleDouble().hi() * Math.pow(1 - u, -1 / shape.doubleDouble().hi()));
  }
}
