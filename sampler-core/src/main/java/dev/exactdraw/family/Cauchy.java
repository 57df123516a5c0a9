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
import dev.exactdraw.real.Constants;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Arctangent;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.StandardCauchy;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The Cauchy law: G = ½ + atan(z) / π. */
public final class Cauchy extends LocationScale implements Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("cauchy", "location scale step?")
          .about(
              "A heavy-tailed law with quartiles location - scale and location + scale.",
              "cauchy(0, 1)")
          .support("all reals")
          .limits("scale >= 0")
          .examples("cauchy(-%r, %r, step=%s)", "cauchy(-%r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  private Cauchy(Real location, Real scale) {
    super(location, scale);
  }

  public static Distribution of(Real location, Real scale, @Nullable Real step) {
    return new Cauchy(location, scale).rounded(FAMILY, step, 64);
  }

  @Override
  protected Tails standardTails(IntFunction<Ball> point, int precision) {
    Ball z = point.apply(precision);
    Ball pi = Constants.pi(z.precision());
    if (z.containsZero() || z.magnitude() <= 0) {
      return Tails.ofLower(Arctangent.of(z).divide(pi).scaleByTwo(1).add(1).scaleByTwo(-1));
    }
    Ball angle = Arctangent.of(Ball.of(1, precision).divide(z)).divide(pi);
    return z.isPositive() ? Tails.ofUpper(angle) : Tails.ofLower(angle.negate());
  }

  @Override
  protected DoubleDoubleCdf standardTier(Edges edges) {
    return edges.closed(StandardCauchy::cdf, Cauchy::quantile);
  }

  private static double quantile(double u) {
    return Math.abs(u - 0.5) < 0.25
        ? Math.tan(Math.PI * (u - 0.5))
        : Math.copySign(1 / Math.tan(Math.PI * Math.min(u, 1 - u)), u - 0.5);
  }

  @Override
  public Pearson equation(Edge v) {
    return equation(v, z -> Pearson.ofStudent(z, Pearson.ONE));
  }
}
