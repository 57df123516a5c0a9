package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.distribution.PairCdf;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.PairBall;
import dev.exactdraw.real.PairMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.special.IncompleteBeta;
import dev.exactdraw.real.special.Tails;
import dev.exactdraw.real.special.UniformExpansion;
import java.math.BigInteger;
import java.util.function.IntFunction;

/** Failures before the r-th success, for real r: F(x) = I_p(r, x + 1). */
public final class NegativeBinomial extends Family {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "negative_binomial";

  private final Real r;
  private final Real p;

  private NegativeBinomial(Real r, Real p) {
    super(BigInteger.ZERO);
    this.r = r;
    this.p = p;
  }

  public static Distribution of(Real r, Real p) {
    Parameter.of(NAME, "r", r).positive();
    Parameter success = Parameter.of(NAME, "p", p);
    success.requireTailFits(8 + integerBits(r) - success.positiveProbability().log2());
    return Parameter.isCertain(p)
        ? new Certain(NAME, BigInteger.ZERO, r, p)
        : new NegativeBinomial(r, p);
  }

  @Override
  Tails tails(BigInteger x, int precision) {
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
  protected PairCdf createPairCdf() {
    PairBall successes = r.pair();
    PairBall failure = p.complement().pair();
    double mean = successes.hi() * failure.hi() / p.pair().hi();
    double variance = mean / p.pair().hi();
    if (mean < 1200 && successes.hi() * Math.log(p.pair().hi()) > RunningSum.LEAST_LOG_START) {
      return new RunningSum(
          PairMath.log1p(failure.negate()).multiply(successes), failure, successes, 1);
    }
    if (successes.hi() * failure.hi() < UniformExpansion.LEAST_VARIANCE) {
      return PairCdf.NONE;
    }
    return PairCdf.of(
        x ->
            x < 0
                ? PairBall.ZERO
                : UniformExpansion.beta(
                    successes,
                    PairBall.of(x + 1),
                    p.pair().multiply(PairBall.of(x + 1)).subtract(successes.multiply(failure))),
        u -> SkewedGuess.quantile(u, mean, variance, 2 / p.pair().hi() - 1));
  }

  @Override
  public String toString() {
    return call(NAME, r, p);
  }
}
