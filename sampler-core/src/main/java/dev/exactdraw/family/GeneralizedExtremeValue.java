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
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import org.jspecify.annotations.Nullable;

/** The generalized extreme value law: G = exp(−h). A shape above 0 makes the upper tail heavy. */
public record GeneralizedExtremeValue(ExtremeValue power) implements Curve {
  public static final Family FAMILY =
      Catalogue.family("generalized_extreme_value", "location scale shape step?")
          .about(
              "A maximum. A shape above 0 makes the upper tail heavy.",
              "generalized_extreme_value(30, 8, 0.2)")
          .support("where 1 + shape z > 0")
          .limits("scale > 0")
          .examples(
              "generalized_extreme_value(-%r, %r, %u - 0.5, step=%s)",
              "generalized_extreme_value(%r, %r, 2*%u - 1)", "generalized_extreme_value(0, %r, 0)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2), a.optional(3)));

  public static Distribution of(Real location, Real scale, Real shape, @Nullable Real step) {
    ExtremeValue power = ExtremeValue.of(FAMILY, location, scale, shape);
    return power.rounded(FAMILY, new GeneralizedExtremeValue(power), step);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return BasicLaw.ofLogHazard(power.logPower(v, precision + GUARD)).swapped();
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return power.tier(edges, h -> DoubleDoubleMath.exp(h.negate()), u -> Math.log(-Math.log(u)));
  }

  @Override
  public @Nullable Parameter least() {
    return power.endIf(1);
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
