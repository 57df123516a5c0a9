package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Continuous;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.ErrorFunction;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.RoughFunctions;
import dev.exactdraw.real.doubledouble.StandardNormal;
import java.math.BigInteger;

/** The normal law. */
public final class Normal extends Continuous {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("normal", "mean sd step")
          .support("multiples of step")
          .limits("sd > 0")
          .examples("normal(-%r, %r, step=%s)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  private final Real mean;
  private final Real sd;

  private Normal(Real mean, Real sd, Real step) {
    super(FAMILY, null, step, mean, sd);
    this.mean = mean;
    this.sd = sd;
  }

  public static Distribution of(Real mean, Real sd, Real step) {
    return new Normal(mean, Parameter.of(FAMILY, "sd", sd).positive(), step)
        .reaching(Math.max(integerBits(mean), sd.log2()) + 6);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    int work = precision + cancelledBits(integerBits(mean), sd);
    return ErrorFunction.normal(
        edge(x, work).subtract(mean.enclose(work)).divide(sd.enclose(work)), precision);
  }

  @Override
  public Landmark landmark() {
    return inSteps(mean::enclose, sd.enclose(64));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return rounded(
        v -> StandardNormal.cdf(v.subtract(mean.doubleDouble()).divide(sd.doubleDouble())),
        u -> mean.doubleDouble().hi() + sd.doubleDouble().hi() * RoughFunctions.normalQuantile(u));
  }
}
