package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.LargeMean;
import dev.exactdraw.law.tier.MassWalk;
import dev.exactdraw.law.tier.RunningSum;
import dev.exactdraw.law.tier.SkewedGuess;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteGamma;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.Incomplete;
import dev.exactdraw.real.doubledouble.StandardGamma;
import java.math.BigInteger;
import java.util.List;

/** The Poisson law: F(x) = Q(x + 1, mean). */
public final class Poisson extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("poisson", "mean")
          .about("The number of independent events with this mean.", "poisson(3.7)")
          .support("0, 1, ...")
          .limits("mean >= 0")
          .examples("poisson(%r)", "poisson(%R)", "poisson(400 + 1000*%u)")
          .madeBy(a -> of(a.get(0)));

  private final Real mean;

  private Poisson(Real mean) {
    super(FAMILY, BigInteger.ZERO);
    this.mean = mean;
  }

  public static Distribution of(Real mean) {
    return mean.rough().isPositive()
            || Parameter.of(FAMILY, "mean", mean).nonNegative().signum() > 0
        ? new Poisson(mean)
        : Constant.within(FAMILY, BigInteger.ZERO, mean);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    return IncompleteGamma.of(exactly(x, 1), mean::enclose, precision).swapped();
  }

  @Override
  public Landmark landmark() {
    return Landmark.of(mean::enclose, mean.enclose(64).sqrt());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return mean.rough().hi() < RunningSum.MOST_MEAN ? RunningSum.poisson(mean) : new Large(mean);
  }

  private static final class Large extends MassWalk {
    private final DoubleDouble mean;
    private final LargeMean centre;

    Large(Real exactMean) {
      super(0, Long.MAX_VALUE, Math.sqrt(exactMean.doubleDouble().hi()));
      mean = exactMean.doubleDouble();
      centre = new LargeMean(mean, exactMean::enclose);
    }

    @Override
    protected Anchor anchor(long x, double tolerance) {
      Incomplete above =
          new StandardGamma(DoubleDouble.of(x + 1))
              .at(mean, centre.minus(x + 1, tolerance * spread()), tolerance);
      return new Anchor(above.cdf().complement(), above.power().divide(mean));
    }

    @Override
    protected DoubleDouble ratio(long x) {
      return mean.divide(DoubleDouble.of(x + 1));
    }

    @Override
    public long guess(double u) {
      return centre.floorPlus(SkewedGuess.offset(u, spread(), 1));
    }
  }

  @Override
  protected List<?> arguments() {
    return List.of(mean);
  }
}
