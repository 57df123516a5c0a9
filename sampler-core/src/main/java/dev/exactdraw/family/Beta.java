package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.Moments;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.rounding.RoundedDensity;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.StandardBeta;
import org.jspecify.annotations.Nullable;

/** The beta law on [0, 1]. */
public record Beta(Real alpha, Real beta) implements Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("beta", "alpha beta step?")
          .about("A share, with mean alpha / (alpha + beta).", "beta(2, 5)")
          .support("from 0 to 1")
          .limits("alpha > 0, beta > 0; 0 < mean < 1, 0 <= sd < sqrt(mean (1 - mean))")
          .examples(
              "beta(%r, %r, step=0.0001)",
              "beta(1e4*%u, 1e4*%u, step=1e-9)",
              "beta(%r, 1e4*%r, step=1e-12)",
              "beta(0.5 + %r, 0.5 + %r)",
              "beta(mean=%u, sd=%u/40, step=1e-6)")
          .examplesOnBalls("beta(%R, %R, step=1e-9)", "beta(%u/50, %u)")
          .orByName("mean sd step?", a -> byMean(a.get(0), a.get(1), a.optional(2)))
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  private static final Parameter ONE = Parameter.of(FAMILY, "the greatest value", Real.of(1));

  public static Distribution of(Real alpha, Real beta, @Nullable Real step) {
    Beta curve =
        new Beta(
            Parameter.of(FAMILY, "alpha", alpha).positive(),
            Parameter.of(FAMILY, "beta", beta).positive());
    return Continuous.of(FAMILY, curve, step, alpha, beta);
  }

  public static Distribution byMean(Real mean, Real sd, @Nullable Real step) {
    Parameter centre = Parameter.of(FAMILY, "mean", mean);
    Parameter spread = Parameter.of(FAMILY, "sd", sd);
    Moments moments =
        Moments.of(
            FAMILY, spread.isNoSpread() ? centre.probability() : centre.strictProbability(), sd);
    if (moments.isPoint()) {
      return moments.point(step);
    }
    Real total = mean.multiply(mean.complement()).divide(sd.multiply(sd)).excessOverOne();
    if (!total.rough().isPositive()) {
      double most = Math.sqrt(mean.doubleValue() * mean.complement().doubleValue());
      String range = "below sqrt(mean (1 - mean)), which is about " + (float) most;
      spread.require(spread.sign(total, range) > 0, range);
    }
    return moments.rounded(new Beta(mean.multiply(total), mean.complement().multiply(total)), step);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return IncompleteBeta.of(
        alpha::enclose,
        beta::enclose,
        v::enclose,
        bits -> v.minus(ONE.value()).enclose(bits).negate(),
        precision);
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return new RoundedDensity(new StandardBeta(alpha.doubleDouble(), beta.doubleDouble()), edges);
  }

  @Override
  public Parameter least() {
    return ZERO;
  }

  @Override
  public Parameter greatest() {
    return ONE;
  }

  @Override
  public Ball centre(int precision) {
    return alpha.enclose(precision).divide(alpha.enclose(precision).add(beta.enclose(precision)));
  }

  @Override
  public Ball spread() {
    Ball a = alpha.enclose(64);
    Ball total = a.add(beta.enclose(64));
    return a.multiply(beta.enclose(64)).divide(total.add(1)).sqrt().divide(total);
  }

  @Override
  public Pearson equation(Edge v) {
    return Pearson.ofBeta(
        v.enclose(Pearson.BITS), alpha.enclose(Pearson.BITS), beta.enclose(Pearson.BITS));
  }
}
