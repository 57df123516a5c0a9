package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Continuous;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.RoundedDensity;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.StandardBeta;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;

/** The beta law on [0, 1]. */
public final class Beta extends Continuous {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("beta", "alpha beta step")
          .support("0, step, ... 1")
          .limits("alpha > 0, beta > 0")
          .examples(
              "beta(%r, %r, step=0.0001)",
              "beta(1e4*%u, 1e4*%u, step=1e-9)", "beta(%r, 1e4*%r, step=1e-12)")
          .examplesOnBalls("beta(%R, %R, step=1e-9)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  private final Real alpha;
  private final Real beta;
  private final BigInteger last;

  private Beta(Real alpha, Real beta, Real step) {
    super(FAMILY, BigInteger.ZERO, step, alpha, beta);
    this.alpha = alpha;
    this.beta = beta;
    BigDecimal two = BigDecimal.valueOf(2);
    last =
        two.subtract(step()).divide(two.multiply(step()), 0, RoundingMode.CEILING).toBigInteger();
  }

  public static Distribution of(Real alpha, Real beta, Real step) {
    return new Beta(
        Parameter.of(FAMILY, "alpha", alpha).positive(),
        Parameter.of(FAMILY, "beta", beta).positive(),
        step);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    BigFraction exactStep = Rationals.of(step());
    BigInteger whole = exactStep.getDenominator().shiftLeft(1);
    BigInteger rest =
        whole.subtract(x.shiftLeft(1).add(BigInteger.ONE).multiply(exactStep.getNumerator()));
    return IncompleteBeta.of(
        alpha::enclose,
        beta::enclose,
        bits -> edge(x, bits),
        bits -> Ball.of(rest, bits).divide(Ball.of(whole, bits)),
        precision);
  }

  @Override
  public BigInteger last() {
    return last;
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    if (last.signum() == 0) {
      return Uniform.doubleDoubleCdf(last, last);
    }
    if (last.bitLength() > 61) {
      return DoubleDoubleCdf.NONE;
    }
    StandardBeta standard = new StandardBeta(alpha.doubleDouble(), beta.doubleDouble());
    return new RoundedDensity(standard, doubleDoubleStep(), last.longValue());
  }

  @Override
  public Landmark landmark() {
    Ball a = alpha.enclose(64);
    Ball total = a.add(beta.enclose(64));
    return inSteps(
        bits -> alpha.enclose(bits).divide(alpha.enclose(bits).add(beta.enclose(bits))),
        a.multiply(beta.enclose(64)).divide(total.add(1)).sqrt().divide(total));
  }
}
