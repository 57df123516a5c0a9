package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.continuous.LocationScale;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The logistic law: G = 1 / (1 + exp(−z)). */
public final class Logistic extends LocationScale {
  public static final Family FAMILY =
      Catalogue.family("logistic", "location scale step?")
          .about("P(V <= v) = 1 / (1 + exp(-(v - location) / scale)).", "logistic(0, 1)")
          .support("all reals")
          .limits("scale >= 0")
          .examples("logistic(-%r, %r, step=%s)", "logistic(-%r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  private Logistic(Real location, Real scale) {
    super(location, scale);
  }

  public static Distribution of(Real location, Real scale, @Nullable Real step) {
    return new Logistic(location, scale).rounded(FAMILY, step, 6);
  }

  @Override
  protected Tails standardTails(IntFunction<Ball> point, int precision) {
    Ball z = point.apply(precision);
    boolean below = z.midpoint().isNegative();
    Ball odds = (below ? z : z.negate()).exp();
    Tails tails = Tails.ofLower(odds.divide(odds.add(1)));
    return below ? tails : tails.swapped();
  }

  @Override
  protected DoubleDoubleCdf standardTier(Edges edges) {
    return edges.closed(Logistic::cdf, u -> Math.log(u / (1 - u)));
  }

  private static DoubleDouble cdf(DoubleDouble z) {
    double sign = Math.copySign(1, z.hi());
    DoubleDouble odds = DoubleDoubleMath.exp(z.multiply(-sign));
    return odds.divide(odds.add(1)).multiply(-sign).add(0.5 + 0.5 * sign);
  }
}
