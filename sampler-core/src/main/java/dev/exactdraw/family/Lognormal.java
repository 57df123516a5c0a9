package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Continuous;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.ErrorFunction;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.RoughFunctions;
import dev.exactdraw.real.doubledouble.StandardNormal;
import java.math.BigInteger;

/** The law whose logarithm is normal. */
public final class Lognormal extends Continuous {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("lognormal", "mu sigma step")
          .support("0, step, ...")
          .limits("sigma > 0")
          .examples("lognormal(9*%u, 2*%u, step=%s)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  private final Real mu;
  private final Real sigma;

  private Lognormal(Real mu, Real sigma, Real step) {
    super(FAMILY, BigInteger.ZERO, step, mu, sigma);
    this.mu = mu;
    this.sigma = sigma;
  }

  public static Distribution of(Real mu, Real sigma, Real step) {
    double centre = mu.doubleValue();
    double tail = 9.2 * Parameter.of(FAMILY, "sigma", sigma).positive().doubleValue();
    return new Lognormal(mu, sigma, step)
        .withTailReaching(
            1.4427 * (centre + tail), centre > tail ? "mu" : "sigma", centre > tail ? mu : sigma);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    int work = precision + cancelledBits(integerBits(mu), sigma);
    return ErrorFunction.normal(
        edge(x, work).log().subtract(mu.enclose(work)).divide(sigma.enclose(work)), precision);
  }

  @Override
  public Landmark landmark() {
    return inSteps(
        bits -> mu.enclose(bits + GUARD).exp(), mu.enclose(64).exp().multiply(sigma.enclose(64)));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return rounded(
        v ->
            StandardNormal.cdf(
                DoubleDoubleMath.log(v).subtract(mu.doubleDouble()).divide(sigma.doubleDouble())),
        u ->
            Math.exp(
                mu.doubleDouble().hi()
                    + sigma.doubleDouble().hi() * RoughFunctions.normalQuantile(u)));
  }
}
