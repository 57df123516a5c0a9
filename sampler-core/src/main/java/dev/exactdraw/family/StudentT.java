package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.LocationScale;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.rounding.RoundedCurve;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.BetaOdds;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Student's t law. Its z² / df is the odds of beta(½, df/2). */
public final class StudentT extends LocationScale implements Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("student_t", "df location? scale? step?")
          .about(
              "Student's t law, times scale (default 1), plus location (default 0).",
              "student_t(7)")
          .support("all reals")
          .limits("df > 0, scale >= 0")
          .examples("student_t(1 + %r, -%r, %r, step=%s)", "student_t(1 + %R)")
          .examplesOnBalls("student_t(0.01 + %u, step=1)")
          .madeBy(a -> of(a.get(0), a.orElse(1, 0), a.orElse(2, 1), a.optional(3)));

  private final Real df;

  private StudentT(Real df, Real location, Real scale) {
    super(location, scale);
    this.df = df;
  }

  public static Distribution of(Real df, Real location, Real scale, @Nullable Real step) {
    StudentT curve = new StudentT(Parameter.of(FAMILY, "df", df).positive(), location, scale);
    return curve
        .rounded(FAMILY, 1, step, df, location, scale)
        .reaching(curve.reach(5))
        .withTailReaching(curve.reach(5 + 64 / df.doubleValue()), "df", df);
  }

  @Override
  protected Tails standardTails(IntFunction<Ball> z, int precision) {
    Ball rough = z.apply(64);
    if (rough.containsZero()) {
      // The density is below 1.
      return Tails.ofLower(Ball.of(1, precision).scaleByTwo(-1).plusMinus(z.apply(precision)));
    }
    Tails within =
        IncompleteBeta.ofOdds(
            bits -> Ball.of(1, bits).scaleByTwo(-1),
            bits -> df.enclose(bits).scaleByTwo(-1),
            bits -> z.apply(bits).multiply(z.apply(bits)).divide(df.enclose(bits)),
            precision);
    Ball tail = within.upper().scaleByTwo(-1);
    return rough.isPositive() ? Tails.ofUpper(tail) : Tails.ofLower(tail);
  }

  @Override
  protected DoubleDoubleCdf standardTier(Edges edges) {
    return new Tier(edges, df.doubleDouble());
  }

  private static final class Tier extends RoundedCurve {
    private final DoubleDouble df;
    private final BetaOdds odds;
    private final double closeness;

    Tier(Edges edges, DoubleDouble df) {
      super(edges);
      this.df = df;
      this.odds = new BetaOdds(DoubleDouble.of(0.5), df.multiply(0.5));
      this.closeness = Math.max(0x1p-34, Math.min(0x1p-6, edges.widthNear(1)));
    }

    @Override
    protected DoubleDouble cdf(DoubleDouble z, double share) {
      if (z.size() < 0x1p-60) {
        return DoubleDouble.of(0.5).plusMinus(z.size());
      }
      double tolerance = Math.max(0x1p-104, share / (8 + Math.abs(z.hi() * z.hi() * z.hi())));
      return odds.cdf(z.multiply(z).divide(df), tolerance)
          .multiply(Math.copySign(0.5, z.hi()))
          .add(0.5);
    }

    @Override
    protected double quantile(double u) {
      double within = Math.abs(2 * u - 1);
      return within == 0
          ? 0
          : Math.copySign(Math.sqrt(df.hi() * odds.quantile(within, closeness)), u - 0.5);
    }
  }

  @Override
  public Pearson equation(Edge v) {
    return equation(v, z -> Pearson.ofStudent(z, df.enclose(Pearson.BITS)));
  }
}
