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

  /** If fewer years make up an estimate's variance, the normal approximation says nothing. */
  static final int LEAST_YEARS_FOR_INTERVAL = 10;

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

  BigDecimal median() {
    return sorted.get((n - 1) / 2);
  }

  long yearsAbove(BigDecimal threshold) {
    return sorted.stream().filter(loss -> loss.compareTo(threshold) > 0).count();
  }

  /** If nearly all years have one loss, be it 0 or another, that loss is the median. */
  long yearsAwayFromMedian() {
    return sorted.stream().filter(loss -> loss.compareTo(median()) != 0).count();
  }

  Estimate mean() {
    return meanExcess(BigDecimal.ZERO, BigDecimal.ONE, yearsAwayFromMedian());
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
    BigDecimal atRisk = sorted.get(rank(level) - 1);
    return meanExcess(atRisk, BigDecimal.ONE.subtract(level), yearsAbove(atRisk));
  }

  private int rank(BigDecimal level) {
    return level.multiply(BigDecimal.valueOf(n)).setScale(0, RoundingMode.CEILING).intValueExact();
  }

  /** Estimates threshold + E[max(loss − threshold, 0)] / share, with a normal interval. */
  private Estimate meanExcess(BigDecimal threshold, BigDecimal share, long yearsBehind) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (BigDecimal loss : sorted) {
      BigDecimal excess = loss.subtract(threshold).max(BigDecimal.ZERO);
      sum = sum.add(excess);
      squares = squares.add(excess.pow(2));
    }
    BigDecimal years = BigDecimal.valueOf(n);
    BigDecimal divisor = years.multiply(share);
    BigDecimal total = threshold.multiply(divisor).add(sum);
    // Three digits at least, so that a small mean does not show as 0.00.
    BigDecimal rough = total.divide(divisor, new MathContext(3)).stripTrailingZeros();
    int scale = Math.max(decimals, rough.scale() + 3 - rough.precision());
    BigDecimal value = total.divide(divisor, scale, RoundingMode.HALF_EVEN);
    if (yearsBehind < LEAST_YEARS_FOR_INTERVAL) {
      return new Estimate(value, null, null);
    }
    BigDecimal errorOfSum =
        squares
            .multiply(years)
            .subtract(sum.pow(2))
            .divide(BigDecimal.valueOf(n - 1L), MathContext.DECIMAL128)
            .sqrt(MathContext.DECIMAL64);
    BigDecimal margin = errorOfSum.multiply(NORMAL_QUANTILE);
    return new Estimate(
        value,
        total.subtract(margin).max(BigDecimal.ZERO).divide(divisor, scale, RoundingMode.FLOOR),
        total.add(margin).divide(divisor, scale, RoundingMode.CEILING));
  }
}
