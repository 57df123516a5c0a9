package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Continuous;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;

/** The exponential law, by its mean. */
public final class Exponential extends Continuous {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("exponential", "mean step")
          .support("0, step, ...")
          .limits("mean > 0")
          .examples("exponential(%r, step=%s)")
          .madeBy(a -> of(a.get(0), a.get(1)));

  private final Real mean;

  private Exponential(Real mean, Real step) {
    super(FAMILY, BigInteger.ZERO, step, mean);
    this.mean = mean;
  }

  public static Distribution of(Real mean, Real step) {
    return new Exponential(Parameter.of(FAMILY, "mean", mean).positive(), step)
        .reaching(mean.log2() + 8);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    return ofLogSurvival(
        edge(x, precision + GUARD).divide(mean.enclose(precision + GUARD)).negate());
  }

  @Override
  public Landmark landmark() {
    return inSteps(mean::enclose, mean.enclose(64));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return rounded(
        v -> DoubleDoubleMath.exp(v.divide(mean.doubleDouble()).negate()).complement(),
        u -> -mean.doubleDouble().hi() * Math.log1p(-u));
  }
}
