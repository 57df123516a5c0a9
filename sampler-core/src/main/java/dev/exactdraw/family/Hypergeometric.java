package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.HypergeometricSums;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.GammaRatios;
import dev.exactdraw.real.ball.LogDensity;
import dev.exactdraw.real.ball.LogGamma;
import dev.exactdraw.real.ball.SmoothSum;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;

/** Successes among draws without replacement. Its masses are log-concave. */
public final class Hypergeometric extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("hypergeometric", "population successes draws")
          .about("The successes among draws without replacement.", "hypergeometric(1000, 300, 50)")
          .support("0 ... draws")
          .limits("integers, 0 ... population")
          .examples(
              "hypergeometric(2000, %i, %i)",
              "hypergeometric(2e5, %n, %n)", "hypergeometric(1e9, 1e4*%n, %n)")
          .examplesOnBalls("hypergeometric(3e13, %N, %N)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  private final BigInteger population;
  private final BigInteger successes;
  private final BigInteger draws;
  private final BallMemo logConstant = new BallMemo();

  private Hypergeometric(BigInteger population, BigInteger successes, BigInteger draws) {
    super(FAMILY, draws.add(successes).subtract(population).max(BigInteger.ZERO));
    this.population = population;
    this.successes = successes;
    this.draws = draws;
  }

  public static Distribution of(Real population, Real successes, Real draws) {
    BigInteger all = Parameter.of(FAMILY, "population", population).count();
    return new Hypergeometric(
        all,
        Parameter.of(FAMILY, "successes", successes).countUpTo(all, "the population"),
        Parameter.of(FAMILY, "draws", draws).countUpTo(all, "the population"));
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    int work = precision + population.bitLength() + 2 * GUARD;
    Masses masses = new Masses(precision, work);
    return x.multiply(population).compareTo(draws.multiply(successes)) < 0
        ? Tails.ofLower(masses.sum(x, first(), -1))
        : Tails.ofUpper(masses.sum(x.add(BigInteger.ONE), last(), 1));
  }

  private final class Masses extends SmoothSum {
    private final BigInteger spare = population.subtract(successes).subtract(draws);
    private final LogDensity logTerms;
    private final int work;

    Masses(int precision, int work) {
      super(Hypergeometric.this.toString(), precision, work);
      this.work = work;
      logTerms =
          new GammaRatios(
              logConstant.get(work, Hypergeometric.this::logConstant),
              -1,
              Ball.of(1, work),
              exactly(spare, 1).apply(work),
              exactly(successes, 1).apply(work),
              exactly(draws, 1).apply(work));
    }

    @Override
    protected LogDensity logTerms() {
      return logTerms;
    }

    @Override
    protected Ball ratio(BigInteger x, int direction) {
      BigInteger lower = direction > 0 ? x : x.subtract(BigInteger.ONE);
      BigInteger upper = lower.add(BigInteger.ONE);
      Ball gained = Ball.of(successes.subtract(lower).multiply(draws.subtract(lower)), work);
      Ball lost = Ball.of(upper.multiply(spare.add(upper)), work);
      return direction > 0 ? gained.divide(lost) : lost.divide(gained);
    }
  }

  private Ball logConstant(int precision) {
    Ball sum = LogGamma.of(exactly(population, 1).apply(precision)).negate();
    for (BigInteger count :
        List.of(successes, draws, population.subtract(successes), population.subtract(draws))) {
      sum = sum.add(LogGamma.of(exactly(count, 1).apply(precision)));
    }
    return sum;
  }

  @Override
  public BigInteger last() {
    return successes.min(draws);
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    BigInteger last = last();
    return last.equals(first())
        ? Uniform.doubleDoubleCdf(last, last)
        : HypergeometricSums.of(population, successes, draws);
  }

  @Override
  public Landmark landmark() {
    BigInteger all = population.max(BigInteger.ONE);
    BigInteger product = draws.multiply(successes);
    BigInteger variance =
        product.multiply(all.subtract(successes)).multiply(all.subtract(draws)).divide(all.pow(3));
    return new Landmark(product.divide(all), variance.sqrt());
  }

  @Override
  protected List<?> arguments() {
    return List.of(population, successes, draws);
  }
}
