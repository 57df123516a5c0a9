package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.doubledouble.Stirling;
import dev.exactdraw.real.doubledouble.TermRatio;
import java.math.BigInteger;

/**
 * The hypergeometric law's tier: one mass from log-gammas, and from it the sum of the nearer tail.
 */
public final class HypergeometricSums extends MassWalk {
  private static final int MOST_POPULATION_BITS = 50;

  /** A tail takes about eight terms for each unit of spread, and past this balls are quicker. */
  private static final double MOST_SPREAD = 8192;

  private final long successes;
  private final long draws;
  private final long spare;
  private final double mean;
  private final double skew;
  private final TermRatio ratio;
  private final DoubleDouble logConstant;

  private HypergeometricSums(long population, long successes, long draws, double spread) {
    super(Math.max(0, successes + draws - population), Math.min(successes, draws), spread);
    this.successes = successes;
    this.draws = draws;
    spare = population - successes - draws;
    mean = (double) draws * (double) successes / (double) population;
    skew =
        (1 - 2.0 * (double) successes / (double) population)
            * (1 - 2.0 * (double) draws / (double) population);
    ratio =
        new TermRatio(
            DoubleDouble.ONE,
            DoubleDouble.of(-successes),
            DoubleDouble.ONE,
            DoubleDouble.of(-draws),
            DoubleDouble.of(spare + 1));
    logConstant =
        logFactorials(successes, draws, population - successes, population - draws)
            .subtract(logFactorial(population));
  }

  /** For a law with more than one value. */
  public static DoubleDoubleCdf of(BigInteger population, BigInteger successes, BigInteger draws) {
    double all = population.doubleValue();
    double share = successes.doubleValue() / all;
    double drawn = draws.doubleValue();
    double spread = Math.sqrt(drawn * share * (1 - share) * (all - drawn) / (all - 1));
    return population.bitLength() <= MOST_POPULATION_BITS && spread < MOST_SPREAD
        ? new HypergeometricSums(
            population.longValue(), successes.longValue(), draws.longValue(), spread)
        : NONE;
  }

  private static DoubleDouble logFactorial(long n) {
    return Stirling.logGamma(DoubleDouble.of((double) (n + 1)));
  }

  private static DoubleDouble logFactorials(long a, long b, long c, long d) {
    return logFactorial(a).add(logFactorial(b)).add(logFactorial(c).add(logFactorial(d)));
  }

  @Override
  protected Anchor anchor(long x, double tolerance) {
    DoubleDouble mass =
        DoubleDoubleMath.exp(
            logConstant.subtract(logFactorials(x, successes - x, draws - x, spare + x)));
    return nearerTail(ratio, x, (double) x < mean, mass, tolerance);
  }

  @Override
  protected DoubleDouble ratio(long x) {
    return ratio.at(x);
  }

  @Override
  public long guess(double u) {
    return DoubleDoubleCdf.floor(mean + SkewedGuess.offset(u, spread(), skew));
  }

  @Override
  public boolean isCostly() {
    return spread() > 400;
  }
}
