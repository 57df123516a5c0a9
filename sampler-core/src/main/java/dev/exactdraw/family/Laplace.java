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

/** The Laplace law, whose density falls as exp(−|z|). */
public final class Laplace extends LocationScale {
  public static final Family FAMILY =
      Catalogue.family("laplace", "location scale step?")
          .about("A density in proportion to exp(-|v - location| / scale).", "laplace(0, 1)")
          .support("all reals")
          .limits("scale >= 0")
          .examples("laplace(-%r, %r, step=%s)", "laplace(-%r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  private Laplace(Real location, Real scale) {
    super(location, scale);
  }

  public static Distribution of(Real location, Real scale, @Nullable Real step) {
    return new Laplace(location, scale).rounded(FAMILY, step, 6);
  }

  /** The formulas for the two sides differ by cosh z − 1, which is below 2 z² up to |z| = 4. */
  @Override
  protected Tails standardTails(IntFunction<Ball> point, int precision) {
    Ball z = point.apply(precision);
    boolean below = z.midpoint().isNegative();
    Ball tail = (below ? z : z.negate()).exp().scaleByTwo(-1);
    Tails tails = Tails.ofLower(z.containsZero() ? nearZero(tail, z) : tail);
    return below ? tails : tails.swapped();
  }

  private static Ball nearZero(Ball tail, Ball z) {
    Ball size = z.sizeBound(z.precision());
    return z.magnitude() <= 2
        ? tail.plusMinus(size.multiply(size).scaleByTwo(1))
        : Ball.unbounded(z.precision());
  }

  @Override
  protected DoubleDoubleCdf standardTier(Edges edges) {
    return edges.closed(Laplace::cdf, u -> u < 0.5 ? Math.log(2 * u) : -Math.log(2 * (1 - u)));
  }

  /** A point of the other sign is within the radius, which the exponential keeps below 2^-10. */
  private static DoubleDouble cdf(DoubleDouble z) {
    double sign = Math.copySign(1, z.hi());
    return DoubleDoubleMath.exp(z.multiply(-sign))
        .multiply(-0.5 * sign)
        .add(0.5 + 0.5 * sign)
        .plusMinus(Math.abs(z.hi()) > 2 * z.radius() ? 0 : 2 * z.radius() * z.radius());
  }
}
