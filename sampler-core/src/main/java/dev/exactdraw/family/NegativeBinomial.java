package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Named;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.MassWalk;
import dev.exactdraw.law.tier.RunningSum;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.Shares;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.Incomplete;
import dev.exactdraw.real.doubledouble.StandardBeta;
import dev.exactdraw.real.doubledouble.StandardGamma;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/** Failures before the r-th success, for real r: F(x) = I_p(r, x + 1). */
public final class NegativeBinomial extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("negative_binomial", "r p")
          .about(
              "The failures before the r-th success: a count with variance mean + mean^2/r.",
              "negative_binomial(r=2, mean=8)")
          .support("0, 1, ...")
          .limits("r > 0, 0 < p <= 1, mean >= 0")
          .examples(
              "negative_binomial(%r, 0.1 + 0.9*%u)",
              "negative_binomial(5000 + %R, 0.1 + 0.8*%u)",
              "negative_binomial(%r, %p/1e4)",
              "negative_binomial(r=%R, mean=%r)")
          .orByName("r mean", a -> byMean(a.get(0), a.get(1)))
          .madeBy(a -> of(a.get(0), a.get(1)));

  private final Real r;
  private final Real p;
  private final Object shown;

  private NegativeBinomial(Real r, Real p, Object shown) {
    super(FAMILY, BigInteger.ZERO);
    this.r = r;
    this.p = p;
    this.shown = shown;
  }

  public static Distribution of(Real r, Real p) {
    Parameter.of(FAMILY, "r", r).positive();
    Parameter success = Parameter.of(FAMILY, "p", p);
    success.requireTailFits(8 + integerBits(r) - success.positiveProbability().log2());
    return Parameter.isCertain(p)
        ? Constant.within(FAMILY, BigInteger.ZERO, r, p)
        : new NegativeBinomial(r, p, p);
  }

  /** The law with p = r / (r + mean). */
  public static Distribution byMean(Real r, Real mean) {
    Parameter.of(FAMILY, "r", r).positive();
    Parameter given = Parameter.of(FAMILY, "mean", mean);
    Named shown = new Named("mean", mean);
    if (given.isNoSpread()) {
      return Constant.within(FAMILY, BigInteger.ZERO, r, shown);
    }
    Real p = Shares.of(r, mean);
    given.requireTailFits(8 + integerBits(r) - p.log2());
    return new NegativeBinomial(r, p, shown);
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
    DoubleDouble success = p.doubleDouble();
    Real complement = p.complement();
    DoubleDouble failure = complement.doubleDouble();
    double mean = successes.hi() * failure.hi() / success.hi();
    // With less chance of a success, the tail is too long for a sum.
    if (mean < RunningSum.MOST_MEAN && success.hi() > 0.1) {
      return RunningSum.negativeBinomial(successes, complement);
    }
    return new Large(successes, success, failure);
  }

  private static final class Large extends MassWalk {
    private final DoubleDouble r;
    private final DoubleDouble p;
    private final DoubleDouble q;

    /** In units of 1/p, the gamma law with the same mean and variance. */
    private final StandardGamma likeness;

    Large(DoubleDouble r, DoubleDouble p, DoubleDouble q) {
      super(0, Long.MAX_VALUE, Math.sqrt((r.hi() + 1) * q.hi()) / p.hi());
      this.r = r;
      this.p = p;
      this.q = q;
      likeness = new StandardGamma(DoubleDouble.of(r.hi() * q.hi()));
    }

    @Override
    protected Anchor anchor(long x, double tolerance) {
      DoubleDouble count = DoubleDouble.of(x + 1);
      DoubleDouble excess = p.multiply(count).subtract(r.multiply(q));
      Incomplete upTo = new StandardBeta(r, count).at(p, q, excess, tolerance);
      return new Anchor(upTo.cdf(), upTo.power().divide(q.multiply(r.add(DoubleDouble.of(x)))));
    }

    @Override
    protected DoubleDouble ratio(long x) {
      return q.multiply(r.add(DoubleDouble.of(x))).divide(DoubleDouble.of(x + 1));
    }

    @Override
    public long guess(double u) {
      return DoubleDoubleCdf.floor(likeness.quantile(u) / p.hi() + 0.5);
    }
  }

  @Override
  protected List<?> arguments() {
    return List.of(r, shown);
  }
}
