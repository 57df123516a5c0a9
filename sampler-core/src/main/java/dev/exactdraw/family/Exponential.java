package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Named;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.Point;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import org.jspecify.annotations.Nullable;

/** The exponential law, by its mean. */
public record Exponential(Real mean) implements Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("exponential", "mean step?")
          .about("The wait for an event with a constant rate, 1/mean.", "exponential(rate=0.2)")
          .support("from 0")
          .limits("mean >= 0, rate > 0")
          .examples("exponential(%r, step=%s)", "exponential(rate=%r)")
          .orByName("rate step?", a -> byRate(a.get(0), a.optional(1)))
          .madeBy(a -> of(a.get(0), a.optional(1)));

  public static Distribution of(Real mean, @Nullable Real step) {
    return Parameter.of(FAMILY, "mean", mean).isNoSpread()
        ? Continuous.of(FAMILY, Point.AT_ZERO, step, mean)
        : new Exponential(mean).rounded(step, mean);
  }

  public static Distribution byRate(Real rate, @Nullable Real step) {
    return new Exponential(Real.of(1).divide(Parameter.of(FAMILY, "rate", rate).positive()))
        .rounded(step, new Named("rate", rate));
  }

  private Distribution rounded(@Nullable Real step, Object shown) {
    return Continuous.of(FAMILY, this, step, shown).reaching(mean.log2() + 8);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return BasicLaw.ofLogSurvival(v.per(mean, precision + GUARD).negate());
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return edges
        .per(mean.doubleDouble())
        .closed(z -> DoubleDoubleMath.exp(z.negate()).complement(), u -> -Math.log1p(-u));
  }

  @Override
  public Parameter least() {
    return ZERO;
  }

  @Override
  public Ball centre(int precision) {
    return mean.enclose(precision);
  }

  @Override
  public Ball spread() {
    return mean.enclose(64);
  }

  @Override
  public Pearson equation(Edge v) {
    return new Pearson(Pearson.ONE.negate(), Pearson.ZERO, Pearson.ZERO, Pearson.ZERO)
        .stretched(mean);
  }
}
