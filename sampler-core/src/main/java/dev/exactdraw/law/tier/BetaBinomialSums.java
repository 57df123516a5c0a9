package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.doubledouble.StandardBeta;
import dev.exactdraw.real.doubledouble.Stirling;
import dev.exactdraw.real.doubledouble.TermRatio;
import dev.exactdraw.real.doubledouble.TermSum;
import java.math.BigInteger;
import java.util.function.DoubleUnaryOperator;

/**
 * The beta-binomial law's tier: one mass from log-gammas, and from it F by the shorter of two
 * series. One adds up the masses, and the other raises a shape. docs/algorithm.md derives that one.
 */
public final class BetaBinomialSums extends MassWalk {
  private static final int MOST_TRIALS_BITS = 50;
  private static final int FEW_TRIALS = 32;
  private static final int LEAST_TRIALS_TO_RAISE_A_SHAPE = 96;

  /** Either series takes about ten terms for each unit of its spread. */
  private static final double MOST_SERIES_SPREAD = 8192;

  private final long n;
  private final DoubleDouble alpha;
  private final DoubleDouble beta;
  private final double mean;
  private final boolean raisesAShape;
  private final double seriesSpread;
  private final TermRatio ratio;
  private final DoubleDouble logConstant;

  /** The beta law with the variance of X / n. */
  private final StandardBeta likeness;

  private BetaBinomialSums(long n, DoubleDouble alpha, DoubleDouble beta, double spread) {
    super(0, n, spread);
    this.n = n;
    this.alpha = alpha;
    this.beta = beta;
    double trials = (double) n;
    double shapes = alpha.hi() + beta.hi();
    mean = trials * alpha.hi() / shapes;
    raisesAShape = trials > Math.max(LEAST_TRIALS_TO_RAISE_A_SHAPE, 2 * shapes);
    seriesSpread = raisesAShape ? 2 * Math.sqrt(alpha.hi() * beta.hi() / shapes + 1) : spread + 1;
    ratio = massRatio(trials, alpha, beta);
    logConstant = logRising(alpha.add(beta), trials).add(Stirling.logBeta(alpha, beta)).negate();
    double shrunk = Math.max(0.5, trials - 1) / (shapes + trials);
    likeness =
        new StandardBeta(DoubleDouble.of(alpha.hi() * shrunk), DoubleDouble.of(beta.hi() * shrunk));
  }

  /** For n above 0. */
  public static DoubleDoubleCdf of(BigInteger n, DoubleDouble alpha, DoubleDouble beta) {
    double trials = n.doubleValue();
    double shapes = alpha.hi() + beta.hi();
    double variance =
        trials * (alpha.hi() / shapes) * (beta.hi() / shapes) * (shapes + trials) / (shapes + 1);
    if (n.bitLength() > MOST_TRIALS_BITS || !(shapes < 0x1p50)) {
      return NONE;
    }
    if (trials <= FEW_TRIALS && Math.abs(Math.getExponent(alpha.hi() / beta.hi())) < 20) {
      return ofFew(n.intValue(), alpha, beta);
    }
    BetaBinomialSums sums = new BetaBinomialSums(n.longValue(), alpha, beta, Math.sqrt(variance));
    return sums.seriesSpread < MOST_SERIES_SPREAD ? sums : NONE;
  }

  @Override
  protected Anchor anchor(long x, double tolerance) {
    double below = (double) x;
    double above = (double) (n - x);
    DoubleDouble mass =
        DoubleDoubleMath.exp(logConstant.add(logRising(alpha, below)).add(logRising(beta, above)));
    if (!raisesAShape || mass.size() < 0x1p-200) {
      return nearerTail(ratio, x, below < mean, mass, tolerance);
    }
    DoubleDouble power =
        mass.multiply(above).multiply(alpha.add(below)).divide(alpha.add(beta).add((double) n));
    return new Anchor(
        below < above
            ? byRaising(alpha, beta, below, power, tolerance)
            : byRaising(beta, alpha, above - 1, power, tolerance).complement(),
        mass);
  }

  /** Encloses log(Γ(shape + count) / count!). */
  private static DoubleDouble logRising(DoubleDouble shape, double count) {
    return count == 0
        ? Stirling.logGamma(shape)
        : Stirling.logRise(DoubleDouble.of(count + 1), shape.add(-1));
  }

  /** A few masses cost less than the log-gammas of one. */
  private static DoubleDoubleCdf ofFew(int n, DoubleDouble alpha, DoubleDouble beta) {
    TermRatio ratio = massRatio(n, alpha, beta);
    DoubleDouble[] weights = new DoubleDouble[n + 1];
    weights[0] = DoubleDouble.ONE;
    for (int x = 0; x < n; x++) {
      weights[x + 1] = weights[x].multiply(ratio.at(x));
    }
    return new PrefixSums(0, weights, 0);
  }

  private static TermRatio massRatio(double n, DoubleDouble alpha, DoubleDouble beta) {
    return new TermRatio(
        DoubleDouble.ONE, alpha, DoubleDouble.ONE, DoubleDouble.of(-n), beta.negate().add(1 - n));
  }

  /** F(x) under the shapes a and b, as the sum of what it loses each time that a grows by 1. */
  private DoubleDouble byRaising(
      DoubleDouble a, DoubleDouble b, double x, DoubleDouble power, double tolerance) {
    double trials = (double) n;
    DoubleDouble shapes = a.add(b);
    TermRatio losses =
        new TermRatio(DoubleDouble.ONE, a.add(x + 1), shapes.add(trials + 1), shapes, a.add(1));
    DoubleUnaryOperator rest =
        k -> {
          double raised = a.size() + k;
          boolean massesRise =
              (a.hi() - a.radius() + k - 1) * (trials - x) > 1.01 * (x + 1) * b.size();
          return massesRise && k >= 1
              ? raised * (trials + raised + b.size()) / (trials - x)
              : Double.POSITIVE_INFINITY;
        };
    return new TermSum(losses, rest).from(power.divide(a), tolerance, seriesSpread);
  }

  @Override
  protected DoubleDouble ratio(long x) {
    return ratio.at(x);
  }

  @Override
  public long guess(double u) {
    return DoubleDoubleCdf.floor((double) n * likeness.quantile(u) + 0.5);
  }

  @Override
  public boolean isCostly() {
    return seriesSpread > 400;
  }
}
