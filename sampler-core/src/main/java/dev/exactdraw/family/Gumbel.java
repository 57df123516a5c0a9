package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.continuous.LocationScale;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The Gumbel law of a maximum: G = exp(−exp(−z)). */
public final class Gumbel extends LocationScale {
  public static final Family FAMILY =
      Catalogue.family("gumbel", "location scale step?")
          .about("A maximum: P(V <= v) = exp(-exp(-(v - location) / scale)).", "gumbel(10, 3)")
          .support("all reals")
          .limits("scale >= 0")
          .examples("gumbel(-%r, %r, step=%s)", "gumbel(-%r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  /** exp(−exp(4.7)) is below this radius. */
  private static final DoubleDouble FAR_BELOW = DoubleDouble.ZERO.plusMinus(0x1p-150);

  private Gumbel(Real location, Real scale) {
    super(location, scale);
  }

  public static Distribution of(Real location, Real scale, @Nullable Real step) {
    return new Gumbel(location, scale).rounded(FAMILY, step, 6);
  }

  @Override
  protected Tails standardTails(IntFunction<Ball> z, int precision) {
    return BasicLaw.ofLogHazard(z.apply(precision).negate()).swapped();
  }

  @Override
  protected DoubleDoubleCdf standardTier(Edges edges) {
    return edges.closed(
        z ->
            z.hi() + 2 * z.radius() < -5
                ? FAR_BELOW
                : DoubleDoubleMath.exp(DoubleDoubleMath.exp(z.negate()).negate()),
        u -> -Math.log(-Math.log(u)));
  }
}
