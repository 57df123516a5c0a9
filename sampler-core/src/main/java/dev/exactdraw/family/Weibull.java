package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import org.jspecify.annotations.Nullable;

/** The Weibull law: P(V &gt; v) = exp(−(v / scale)^shape). */
public record Weibull(Real shape, Real scale) implements Curve {
  public static final Family FAMILY =
      Catalogue.family("weibull", "shape scale step?")
          .about("P(V > v) = exp(-(v/scale)^shape).", "weibull(1.5, 100)")
          .support("from 0")
          .limits("shape > 0, scale > 0")
          .examples("weibull(0.5 + %r, %r, step=%s)", "weibull(0.5 + %r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  public static Distribution of(Real shape, Real scale, @Nullable Real step) {
    Weibull curve =
        new Weibull(
            Parameter.of(FAMILY, "shape", shape).positive(),
            Parameter.of(FAMILY, "scale", scale).positive());
    return Continuous.of(FAMILY, curve, step, shape, scale)
        .reaching(scale.log2())
        .withTailReaching(scale.log2() + 5.5 / shape.doubleValue(), "shape", shape);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    int work = precision + GUARD + BasicLaw.integerBits(shape);
    return BasicLaw.ofLogHazard(v.per(scale, work).log().multiply(shape.enclose(work)));
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    DoubleDouble power = shape.doubleDouble();
    return edges
        .per(scale.doubleDouble())
        .closed(
            z ->
                DoubleDoubleMath.exp(
                        DoubleDoubleMath.exp(DoubleDoubleMath.log(z).multiply(power)).negate())
                    .complement(),
            u -> Math.pow(-Math.log1p(-u), 1 / power.hi()));
  }

  @Override
  public Parameter least() {
    return ZERO;
  }

  @Override
  public Ball centre(int precision) {
    return scale.enclose(precision);
  }

  @Override
  public Ball spread() {
    return scale.enclose(64).divide(shape.enclose(64).add(1));
  }
}
