package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Continuous;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The Pareto law: P(V &gt; v) = (scale / v)^shape from v = scale on. */
public final class Pareto extends Continuous {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("pareto", "shape scale step")
          .support("from scale")
          .limits("shape > 0, scale > 0")
          .examples("pareto(1 + %r, %r, step=%s)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  private final Real shape;
  private final Real scale;

  private Pareto(Real shape, Real scale, Real step, BigInteger lowerBound) {
    super(FAMILY, lowerBound, step, shape, scale);
    this.shape = shape;
    this.scale = scale;
  }

  public static Distribution of(Real shape, Real scale, Real step) {
    Parameter.of(FAMILY, "shape", shape).positive();
    Parameter start = Parameter.of(FAMILY, "scale", scale);
    start.positive();
    BigDecimal size = Parameter.of(FAMILY, "step", step).step();
    Parameter.of(FAMILY, "step", step).requireValuesFit(scale.log2() - step.log2());
    return new Pareto(shape, scale, step, start.inSteps(size))
        .withTailReaching(scale.log2() + 64 / shape.doubleValue(), "shape", shape);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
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
