package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.LargeMean;
import dev.exactdraw.law.tier.MassWalk;
import dev.exactdraw.law.tier.Mirrored;
import dev.exactdraw.law.tier.RunningSum;
import dev.exactdraw.law.tier.SkewedGuess;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.Incomplete;
import dev.exactdraw.real.doubledouble.StandardBeta;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/** Successes in n trials: P(X &gt; x) = I_p(x + 1, n − x). */
public final class Binomial extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("binomial", "n p")
          .about("The successes in n trials.", "binomial(100, 0.3)")
          .support("0 ... n")
          .limits("integer n >= 0, 0 <= p <= 1")
          .examples(
              "binomial(%n, %p)",
              "binomial(%N, %p)", "binomial(1500 + %i, %u)", "binomial(%n, 1 - exp(-%p))")
          .madeBy(a -> of(a.get(0), a.get(1)));

  private final BigInteger n;
  private final Real p;

  private Binomial(BigInteger n, Real p) {
    super(FAMILY, BigInteger.ZERO);
    this.n = n;
    this.p = p;
  }

  public static Distribution of(Real n, Real p) {
    BigInteger trials = Parameter.of(FAMILY, "n", n).count();
    if (Parameter.of(FAMILY, "p", p).probability().signum() == 0 || trials.signum() == 0) {
      return Constant.within(FAMILY, BigInteger.ZERO, n, p);
    }
    return Parameter.isCertain(p) ? Constant.within(FAMILY, trials, n, p) : new Binomial(trials, p);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    return IncompleteBeta.of(
            exactly(x, 1),
            exactly(n.subtract(x), 0),
            p::enclose,
            p.complement()::enclose,
            precision)
        .swapped();
  }

  @Override
  public BigInteger last() {
    return n;
  }

  @Override
  public Landmark landmark() {
    IntFunction<Ball> mean = bits -> p.enclose(bits).multiply(Ball.of(n, bits));
    return Landmark.of(mean, mean.apply(64).multiply(p.complement().enclose(64)).sqrt());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    if (n.bitLength() > 61) {
      return DoubleDoubleCdf.NONE;
    }
    long trials = n.longValue();
    double chance = p.rough().hi();
    if (chance <= 0.5) {
      return (double) trials * chance < RunningSum.MOST_MEAN
          ? fewSuccesses(trials, p)
          : new Large(trials, p);
    }
    Real failure = p.complement();
    return (double) trials * failure.doubleDouble().hi() < RunningSum.MOST_MEAN
        ? new Mirrored(trials, fewSuccesses(trials, failure))
        : new Large(trials, p);
  }

  private static DoubleDoubleCdf fewSuccesses(long n, Real p) {
    if (p.rough().size() < 0x1p-200) {
      // P(X > 0) ≤ n p, where a running sum would underflow.
      DoubleDouble nearlyOne = DoubleDouble.ONE.plusMinus(0x1p-130);
      return DoubleDoubleCdf.of(x -> x < 0 ? DoubleDouble.ZERO : nearlyOne, u -> 0);
    }
    return RunningSum.binomial(n, p);
  }

  private static final class Large extends MassWalk {
    private final long n;
    private final DoubleDouble p;
    private final DoubleDouble q;

    /** (n + 1) p. */
    private final LargeMean centre;

    Large(long n, Real exactP) {
      this(n, exactP, exactP.doubleDouble(), exactP.complement().doubleDouble());
    }

    private Large(long n, Real exactP, DoubleDouble p, DoubleDouble q) {
      super(0, n, Math.sqrt((double) n * p.hi() * q.hi()));
      this.n = n;
      this.p = p;
      this.q = q;
      centre =
          new LargeMean(
              p.multiply(DoubleDouble.of(n + 1)), bits -> exactP.enclose(bits).multiply(n + 1));
    }

    @Override
    protected Anchor anchor(long x, double tolerance) {
      DoubleDouble left = DoubleDouble.of(n - x);
      Incomplete above =
          new StandardBeta(DoubleDouble.of(x + 1), left)
              .at(p, q, centre.minus(x + 1, tolerance * spread()), tolerance);
      return new Anchor(above.cdf().complement(), above.power().divide(p.multiply(left)));
    }

    @Override
    protected DoubleDouble ratio(long x) {
      return p.multiply(DoubleDouble.of(n - x)).divide(q.multiply(DoubleDouble.of(x + 1)));
    }

    @Override
    public long guess(double u) {
      return centre.floorPlus(SkewedGuess.offset(u, spread(), q.hi() - p.hi()) - p.hi());
    }
  }

  @Override
  protected List<?> arguments() {
    return List.of(n, p);
  }
}
