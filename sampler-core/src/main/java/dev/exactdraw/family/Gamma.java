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
import dev.exactdraw.law.continuous.Moments;
import dev.exactdraw.law.continuous.Point;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.rounding.RoundedDensity;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteGamma;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.StandardGamma;
import org.jspecify.annotations.Nullable;

/** The gamma law, by shape and scale. */
public record Gamma(Real shape, Real scale) implements Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("gamma", "shape scale step?")
          .about("The law with mean shape*scale, or shape/rate.", "gamma(2.5, 3)")
          .support("from 0")
          .limits("shape >= 0, scale >= 0, rate > 0; mean > 0, sd >= 0")
          .examples(
              "gamma(%r, %r, step=%s)",
              "gamma(1000*%u, 1, step=%s)",
              "gamma(shape=0.2 + %r, rate=%r)",
              "gamma(mean=%r, sd=%r, step=%s)")
          .examplesOnBalls("gamma(%R, %p, step=%s)", "gamma(%u/100, 1)")
          .orByName("shape rate step?", a -> byRate(a.get(0), a.get(1), a.optional(2)))
          .orByName("mean sd step?", a -> byMean(a.get(0), a.get(1), a.optional(2)))
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  public static Distribution of(Real shape, Real scale, @Nullable Real step) {
    return rounded(shape, scale, step, shape, scale);
  }

  public static Distribution byRate(Real shape, Real rate, @Nullable Real step) {
    Real scale = Real.of(1).divide(Parameter.of(FAMILY, "rate", rate).positive());
    return rounded(shape, scale, step, shape, new Named("rate", rate));
  }

  private static Distribution rounded(
      Real shape, Real scale, @Nullable Real step, Object... shown) {
    boolean noShape = Parameter.of(FAMILY, "shape", shape).isNoSpread();
    if (Parameter.of(FAMILY, "scale", scale).isNoSpread() || noShape) {
      return Continuous.of(FAMILY, Point.AT_ZERO, step, shown);
    }
    Gamma curve = new Gamma(shape, scale);
    return Continuous.of(FAMILY, curve, step, shown).reaching(curve.reach());
  }

  public static Distribution byMean(Real mean, Real sd, @Nullable Real step) {
    Moments moments = Moments.of(FAMILY, mean, sd);
    if (moments.isPoint()) {
      return moments.point(step);
    }
    Real ratio = mean.divide(sd);
    Gamma curve = new Gamma(ratio.multiply(ratio), sd.divide(ratio));
    return moments.rounded(curve, step).reaching(curve.reach());
  }

  double reach() {
    return BasicLaw.integerBits(shape) + scale.log2() + 8;
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return IncompleteGamma.of(shape::enclose, bits -> v.per(scale, bits), precision);
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return new RoundedDensity(
        new StandardGamma(shape.doubleDouble()), edges.per(scale.doubleDouble()));
  }

  @Override
  public Parameter least() {
    return ZERO;
  }

  @Override
  public Ball centre(int precision) {
    return shape.enclose(precision).multiply(scale.enclose(precision));
  }

  @Override
  public Ball spread() {
    return shape.enclose(64).sqrt().multiply(scale.enclose(64));
  }

  @Override
  public Pearson equation(Edge v) {
    return Pearson.at(
            v.per(scale, Pearson.BITS),
            shape.enclose(Pearson.BITS).add(-1),
            Pearson.ONE.negate(),
            Pearson.ZERO,
            Pearson.ONE,
            Pearson.ZERO)
        .stretched(scale);
  }
}
