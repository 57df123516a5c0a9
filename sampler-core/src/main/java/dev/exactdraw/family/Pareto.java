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

/** The Pareto law: P(V &gt; v) = (scale / v)^shape from v = scale on. */
public record Pareto(Real shape, Real scale) implements Curve {
  public static final Family FAMILY =
      Catalogue.family("pareto", "shape scale step?")
          .about("P(V > v) = (scale/v)^shape.", "pareto(1.16, 1000, step=0.01)")
          .support("from scale")
          .limits("shape > 0, scale > 0")
          .examples("pareto(1 + %r, %r, step=%s)", "pareto(0.5 + %r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  public static Distribution of(Real shape, Real scale, @Nullable Real step) {
    Pareto curve =
        new Pareto(
            Parameter.of(FAMILY, "shape", shape).positive(),
            Parameter.of(FAMILY, "scale", scale).positive());
    return Continuous.of(FAMILY, curve, step, shape, scale)
        .reaching(scale.log2())
        .withTailReaching(scale.log2() + 64 / shape.doubleValue(), "shape", shape);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    int work = precision + GUARD;
    return BasicLaw.ofLogSurvival(
        v.minus(scale).per(scale, work).log1p().multiply(shape.enclose(work)).negate());
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    DoubleDouble power = shape.doubleDouble().negate();
    return edges
        .per(scale.doubleDouble())
        .closed(
            z -> DoubleDoubleMath.exp(DoubleDoubleMath.log(z).multiply(power)).complement(),
            u -> Math.pow(1 - u, 1 / power.hi()));
  }

  @Override
  public Parameter least() {
    return Parameter.of(FAMILY, "scale", scale);
  }

  @Override
  public Ball centre(int precision) {
    return scale.enclose(precision);
  }

  @Override
  public Ball spread() {
    return scale.enclose(64).divide(shape.enclose(64));
  }
}
