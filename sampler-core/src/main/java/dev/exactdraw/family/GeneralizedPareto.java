package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.ExtremeValue;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import org.jspecify.annotations.Nullable;

/** The generalized Pareto law: P(V &gt; v) = h, from the location on. */
public record GeneralizedPareto(ExtremeValue power) implements Curve {
  public static final Family FAMILY =
      Catalogue.family("generalized_pareto", "location scale shape step?")
          .about(
              "Values over a threshold. A shape above 0 makes the tail heavy.",
              "generalized_pareto(0, 2, 0.4)")
          .support("from location")
          .limits("scale > 0")
          .examples(
              "generalized_pareto(-%r, %r, %u - 0.5, step=%s)",
              "generalized_pareto(0, %r, 2*%u - 1)", "generalized_pareto(%r, %r, 0)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2), a.optional(3)));

  public static Distribution of(Real location, Real scale, Real shape, @Nullable Real step) {
    ExtremeValue power = ExtremeValue.of(FAMILY, location, scale, shape);
    return power.rounded(FAMILY, new GeneralizedPareto(power), step);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return BasicLaw.ofLogSurvival(power.logPower(v, precision + GUARD));
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return power.tier(edges, DoubleDouble::complement, u -> Math.log1p(-u));
  }

  @Override
  public Parameter least() {
    return Parameter.of(FAMILY, "location", power.location());
  }

  @Override
  public @Nullable Parameter greatest() {
    return power.endIf(-1);
  }

  @Override
  public Ball centre(int precision) {
    return power.location().enclose(precision);
  }

  @Override
  public Ball spread() {
    return power.scale().enclose(64);
  }
}
