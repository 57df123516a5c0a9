package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.Moments;
import dev.exactdraw.law.continuous.Point;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.ErrorFunction;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.RoughFunctions;
import dev.exactdraw.real.doubledouble.StandardNormal;
import org.jspecify.annotations.Nullable;

/** The law whose logarithm is normal. */
public record Lognormal(Real mu, Real sigma) implements Curve {
  public static final Family FAMILY =
      Catalogue.family("lognormal", "mu sigma step?")
          .about(
              "The law whose logarithm is normal(mu, sigma). Mean and sd are those of the values.",
              "lognormal(mean=7, sd=0.5)")
          .support("from 0")
          .limits("sigma >= 0; mean > 0, sd >= 0")
          .examples("lognormal(9*%u, 2*%u, step=%s)", "lognormal(mean=%r, sd=%r)")
          .orByName("mean sd step?", a -> byMean(a.get(0), a.get(1), a.optional(2)))
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  public static Distribution of(Real mu, Real sigma, @Nullable Real step) {
    double centre = mu.doubleValue();
    if (Parameter.of(FAMILY, "sigma", sigma).isNoSpread()) {
      Parameter.of(FAMILY, "mu", mu).require(centre < 9000, "below 9000 if sigma is 0");
      return Continuous.of(
              FAMILY, new Point(Parameter.of(FAMILY, "exp(mu)", mu.exp())), step, mu, sigma)
          .withTailReaching(1.4427 * centre, "mu", mu);
    }
    double tail = 9.2 * sigma.doubleValue();
    return Continuous.of(FAMILY, new Lognormal(mu, sigma), step, mu, sigma)
        .withTailReaching(
            1.4427 * (centre + tail), centre > tail ? "mu" : "sigma", centre > tail ? mu : sigma);
  }

  /** By the mean and the standard deviation of the values themselves. */
  public static Distribution byMean(Real mean, Real sd, @Nullable Real step) {
    Moments moments = Moments.of(FAMILY, mean, sd);
    if (moments.isPoint()) {
      return moments.point(step);
    }
    Real ratio = sd.divide(mean);
    Real variance = Real.of(1).add(ratio.multiply(ratio)).log();
    Lognormal curve =
        new Lognormal(mean.log().subtract(variance.divide(Real.of(2))), variance.sqrt());
    return moments
        .rounded(curve, step)
        .reaching(1.4427 * (curve.mu.doubleValue() + 9.2 * curve.sigma.doubleValue()));
  }

  @Override
  public Tails tails(Edge v, int precision) {
    int work = precision + GUARD + (int) Math.max(0, BasicLaw.integerBits(mu) - sigma.log2());
    return ErrorFunction.normal(
        v.enclose(work).log().subtract(mu.enclose(work)).divide(sigma.enclose(work)), precision);
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return edges.closed(
        v ->
            StandardNormal.cdf(
                DoubleDoubleMath.log(v).subtract(mu.doubleDouble()).divide(sigma.doubleDouble())),
        u -> Math.exp(mu.rough().hi() + sigma.rough().hi() * RoughFunctions.normalQuantile(u)));
  }

  @Override
  public Parameter least() {
    return ZERO;
  }

  @Override
  public Ball centre(int precision) {
    return mu.enclose(precision + GUARD).exp();
  }

  @Override
  public Ball spread() {
    return mu.enclose(64).exp().multiply(sigma.enclose(64));
  }
}
