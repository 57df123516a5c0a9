package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.law.tier.LargeMean;
import dev.exactdraw.law.tier.RunningSum;
import dev.exactdraw.law.tier.SkewedGuess;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteGamma;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.UniformExpansion;
import java.math.BigInteger;

/** The Poisson law: F(x) = Q(x + 1, mean). */
public final class Poisson extends Family {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "poisson";

  private final Real mean;

  private Poisson(Real mean) {
    super(BigInteger.ZERO);
    this.mean = mean;
  }

  public static Distribution of(Real mean) {
    return mean.doubleDouble().isPositive()
            || Parameter.of(NAME, "mean", mean).nonNegative().signum() > 0
        ? new Poisson(mean)
        : new Certain(NAME, BigInteger.ZERO, mean);
  }

  @Override
  Tails tails(BigInteger x, int precision) {
    return IncompleteGamma.of(exactly(x, 1), mean::enclose, precision).swapped();
  }

  @Override
  public Landmark landmark() {
    return Landmark.of(mean::enclose, mean.enclose(64).sqrt());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDouble lambda = mean.doubleDouble();
    return lambda.hi() < 1.5 * UniformExpansion.LEAST_VARIANCE
        ? new RunningSum(lambda.negate(), lambda, DoubleDouble.ONE, 0)
        : expansion();
  }

  private DoubleDoubleCdf expansion() {
    LargeMean centre = LargeMean.of(mean.doubleDouble(), mean::enclose);
    double rough = mean.doubleDouble().hi();
    return DoubleDoubleCdf.of(
        x ->
            x < 0
                ? DoubleDouble.ZERO
                : UniformExpansion.gamma(DoubleDouble.of(x + 1), centre.minus(x + 1)).complement(),
        u -> SkewedGuess.quantile(u, rough, rough, 1));
  }

  @Override
  public String toString() {
    return call(NAME, mean);
  }
}
