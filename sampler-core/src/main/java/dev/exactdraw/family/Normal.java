package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.LocationScale;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.ErrorFunction;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.RoughFunctions;
import dev.exactdraw.real.doubledouble.StandardNormal;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The normal law. */
public final class Normal extends LocationScale implements Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("normal", "mean sd step?")
          .about("The bell curve.", "normal(170, 7.5)")
          .support("all reals")
          .limits("sd >= 0")
          .examples("normal(-%r, %r, step=%s)", "normal(-%r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  private Normal(Real mean, Real sd) {
    super(mean, sd);
  }

  public static Distribution of(Real mean, Real sd, @Nullable Real step) {
    return new Normal(mean, sd).rounded(FAMILY, step, 5);
  }

  @Override
  protected Tails standardTails(IntFunction<Ball> z, int precision) {
    return ErrorFunction.normal(z.apply(precision), precision);
  }

  @Override
  protected DoubleDoubleCdf standardTier(Edges edges) {
    return edges.closed(StandardNormal::cdf, RoughFunctions::normalQuantile);
  }

  @Override
  public Pearson equation(Edge v) {
    return equation(
        v,
        z ->
            Pearson.at(
                z, Pearson.ZERO, Pearson.ONE.negate(), Pearson.ONE, Pearson.ZERO, Pearson.ZERO));
  }
}
