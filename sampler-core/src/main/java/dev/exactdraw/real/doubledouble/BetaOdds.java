package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import java.util.function.DoubleFunction;

/**
 * The law of the odds x / (1 − x) of a beta variate, of which Student's t and Fisher's F are made.
 */
public final class BetaOdds {
  private static final double MOST_LOG_ODDS = 300;

  private final DoubleDouble a;
  private final DoubleDouble b;
  private final StandardBeta beta;

  public BetaOdds(DoubleDouble a, DoubleDouble b) {
    this.a = a;
    this.b = b;
    this.beta = new StandardBeta(a, b);
  }

  /** Encloses the CDF, aiming at a radius of {@code tolerance}. */
  public DoubleDouble cdf(DoubleDouble odds, double tolerance) {
    return at(odds, tolerance).cdf();
  }

  private Incomplete at(DoubleDouble odds, double tolerance) {
    if (!odds.isPositive()) {
      return Incomplete.UNKNOWN;
    }
    DoubleDouble rest = DoubleDouble.ONE.divide(odds.add(1));
    DoubleDouble excess = b.multiply(odds).subtract(a).multiply(rest);
    return beta.at(odds.multiply(rest), rest, excess, tolerance);
  }

  /** A hint at the quantile, whose logarithm is right to about {@code closeness}. */
  public double quantile(double u, double closeness) {
    double x = u < 0.5 ? beta.quantile(u) : new StandardBeta(b, a).quantile(1 - u);
    double start = Math.log(u < 0.5 ? x / (1 - x) : (1 - x) / x);
    double tolerance = Math.max(0x1p-60, closeness * 0x1p-4 * Math.min(u, 1 - u));
    // In the log of the odds, the density is the incomplete function's power.
    DoubleFunction<RoughFunctions.Tangent> excess =
        logOdds -> {
          double odds = Math.exp(logOdds);
          Incomplete value = at(DoubleDouble.of(odds), tolerance);
          return new RoughFunctions.Tangent(
              value.cdf().hi() - u, value.power().hi(), (a.hi() - b.hi() * odds) / (1 + odds));
        };
    start = Math.abs(start) < MOST_LOG_ODDS ? start : 0;
    return Math.exp(RoughFunctions.solve(excess, start, -MOST_LOG_ODDS, MOST_LOG_ODDS, closeness));
  }
}
