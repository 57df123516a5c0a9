package dev.exactdraw.jobs.claims;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/** Estimates from simulated yearly losses, each with a 95% confidence interval. */
final class RiskMeasures {
  private static final double OUTSIDE_EACH_END = 0.025;
  private static final BigDecimal NORMAL_QUANTILE = new BigDecimal("1.959964");

  /** With fewer years behind an estimate, the normal approximation says nothing. */
  private static final int LEAST_YEARS_FOR_INTERVAL = 10;

  /** An estimate and its interval, whose ends are null where the years are too few to give them. */
  record Estimate(BigDecimal value, @Nullable BigDecimal low, @Nullable BigDecimal high) {}

  private final List<BigDecimal> sorted;
  private final int n;
  private final int decimals;

  /** Takes the loss of at least one year. */
  RiskMeasures(List<BigDecimal> losses) {
    sorted = losses.stream().sorted().toList();
    n = sorted.size();
    decimals = Math.max(2, sorted.get(0).scale());
  }

  List<BigDecimal> sorted() {
    return sorted;
  }

  Estimate mean() {
    return meanExcess(BigDecimal.ZERO, BigDecimal.ONE, n);
  }

  /**
   * The least loss that at least {@code level} of the years stay within. The interval is a pair of
   * order statistics, and holds for any law of the losses.
   */
  Estimate valueAtRisk(BigDecimal level) {
    BinomialDistribution yearsWithin = new BinomialDistribution(null, n, level.doubleValue());
    int lowRank = yearsWithin.inverseCumulativeProbability(OUTSIDE_EACH_END);
    int highRank = yearsWithin.inverseCumulativeProbability(1 - OUTSIDE_EACH_END) + 1;
    return new Estimate(
        sorted.get(rank(level) - 1),
        lowRank >= 1 ? sorted.get(lowRank - 1) : null,
        highRank <= n ? sorted.get(highRank - 1) : null);
  }

  /**
   * The mean of the worst 1 − level of the years: VaR + E[max(loss − VaR, 0)] / (1 − level), which
   * is right also where many years tie with the VaR.
   */
  Estimate tailValueAtRisk(BigDecimal level) {
    int rank = rank(level);
    return meanExcess(sorted.get(rank - 1), BigDecimal.ONE.subtract(level), n - rank);
  }

  private int rank(BigDecimal level) {
    return level.multiply(BigDecimal.valueOf(n)).setScale(0, RoundingMode.CEILING).intValueExact();
  }

  /** Estimates threshold + E[max(loss − threshold, 0)] / share, with a normal interval. */
  private Estimate meanExcess(BigDecimal threshold, BigDecimal share, int yearsBehind) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (BigDecimal loss : sorted) {
      BigDecimal excess = loss.subtract(threshold).max(BigDecimal.ZERO);
      sum = sum.add(excess);
      squares = squares.add(excess.pow(2));
    }
    BigDecimal years = BigDecimal.valueOf(n);
    BigDecimal divisor = years.multiply(share);
    BigDecimal value = threshold.add(sum.divide(divisor, decimals, RoundingMode.HALF_EVEN));
    if (yearsBehind < LEAST_YEARS_FOR_INTERVAL) {
      return new Estimate(value, null, null);
    }
    BigDecimal errorOfSum =
        squares
            .multiply(years)
            .subtract(sum.pow(2))
            .divide(BigDecimal.valueOf(n - 1L), MathContext.DECIMAL128)
            .sqrt(MathContext.DECIMAL64);
    BigDecimal margin =
        errorOfSum.multiply(NORMAL_QUANTILE).divide(divisor, decimals, RoundingMode.UP);
    BigDecimal noLoss = BigDecimal.ZERO.setScale(decimals);
    return new Estimate(value, value.subtract(margin).max(noLoss), value.add(margin));
  }
}
