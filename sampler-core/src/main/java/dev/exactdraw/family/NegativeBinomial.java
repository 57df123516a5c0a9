package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.RunningSum;
import dev.exactdraw.law.tier.SkewedGuess;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.UniformExpansion;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/** Failures before the r-th success, for real r: F(x) = I_p(r, x + 1). */
public final class NegativeBinomial extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("negative_binomial", "r p")
          .support("0, 1, ...")
          .limits("r > 0, 0 < p <= 1")
          .examples(
              "negative_binomial(%r, 0.1 + 0.9*%u)", "negative_binomial(5000 + %R, 0.1 + 0.8*%u)")
          .examplesOnBalls("negative_binomial(%r, %p/1e4)")
          .madeBy(a -> of(a.get(0), a.get(1)));

  private final Real r;
  private final Real p;

  private NegativeBinomial(Real r, Real p) {
    super(FAMILY, BigInteger.ZERO);
    this.r = r;
    this.p = p;
  }

  public static Distribution of(Real r, Real p) {
    Parameter.of(FAMILY, "r", r).positive();
    Parameter success = Parameter.of(FAMILY, "p", p);
    success.requireTailFits(8 + integerBits(r) - success.positiveProbability().log2());
    return Parameter.isCertain(p)
        ? Constant.within(FAMILY, BigInteger.ZERO, r, p)
        : new NegativeBinomial(r, p);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    return IncompleteBeta.of(
        r::enclose, exactly(x, 1), p::enclose, p.complement()::enclose, precision);
  }

  @Override
  public Landmark landmark() {
    IntFunction<Ball> mean =
        bits -> r.enclose(bits).multiply(p.complement().enclose(bits)).divide(p.enclose(bits));
    return Landmark.of(mean, mean.apply(64).divide(p.enclose(64)).sqrt());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDouble successes = r.doubleDouble();
    DoubleDouble failure = p.complement().doubleDouble();
    double mean = successes.hi() * failure.hi() / p.doubleDouble().hi();
    double variance = mean / p.doubleDouble().hi();
    if (mean < 1200
        && successes.hi() * Math.log(p.doubleDouble().hi()) > RunningSum.LEAST_LOG_START) {
      return new RunningSum(
          DoubleDoubleMath.log1p(failure.negate()).multiply(successes), failure, successes, 1);
    }
    if (successes.hi() * failure.hi() < UniformExpansion.LEAST_VARIANCE) {
      return DoubleDoubleCdf.NONE;
    }
    return DoubleDoubleCdf.of(
        x ->
            x < 0
                ? DoubleDouble.ZERO
                : UniformExpansion.beta(
                    successes,
                    DoubleDouble.of(x + 1),
                    p.doubleDouble()
                        .multiply(DoubleDouble.of(x + 1))
                        .subtract(successes.multiply(failure))),
        u -> SkewedGuess.quantile(u, mean, variance, 2 / p.doubleDouble().hi() - 1));
  }

  @Override
  protected List<?> arguments() {
    return List.of(r, p);
  }
}
