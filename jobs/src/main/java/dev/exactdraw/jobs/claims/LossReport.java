package dev.exactdraw.jobs.claims;

import dev.exactdraw.jobs.claims.RiskMeasures.Estimate;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.jobs.report.Report;
import java.math.BigDecimal;
import java.util.List;

/** The summary of the yearly losses. */
final class LossReport {
  private static final String TITLE = "Yearly loss of the portfolio";
  private static final List<String> LEVELS = List.of("99", "99.5");

  private LossReport() {}

  static Report of(List<BigDecimal> losses, long policies) {
    Facts facts =
        new Facts(
            "%s %s, %s"
                .formatted(
                    Figures.count(policies),
                    policies == 1 ? "policy" : "policies",
                    Figures.count(losses.size(), "simulated year")));
    if (losses.isEmpty()) {
      return new Report(TITLE, facts, List.of());
    }
    RiskMeasures measures = new RiskMeasures(losses);
    facts.add("years with a loss", Figures.count(measures.yearsAbove(BigDecimal.ZERO)));
    String unusual = measures.median().signum() == 0 ? "with a loss" : "away from the median";
    facts.add("mean", describe(measures.mean(), needs(measures.yearsAwayFromMedian(), unusual)));
    for (String percent : LEVELS) {
      BigDecimal level = new BigDecimal(percent).movePointLeft(2);
      Estimate atRisk = measures.valueAtRisk(level);
      String lack = needs(measures.yearsAbove(atRisk.value()), "beyond the VaR");
      facts.add("VaR " + percent + "%", describe(atRisk, ""));
      facts.add("TVaR " + percent + "%", describe(measures.tailValueAtRisk(level), lack));
    }
    return new Report(TITLE, facts, LossCharts.of(measures.sorted()));
  }

  private static String needs(long years, String kind) {
    return ": %s %s, and %s are needed"
        .formatted(years, kind, RiskMeasures.LEAST_YEARS_FOR_INTERVAL);
  }

  /** {@code lack} says what is missing if the estimate has no interval. */
  private static String describe(Estimate estimate, String lack) {
    BigDecimal low = estimate.low();
    BigDecimal high = estimate.high();
    return Figures.amount(estimate.value())
        + (low == null || high == null
            ? " (too few years for a confidence interval" + lack + ")"
            : " (95% confidence interval "
                + Figures.amount(low)
                + " to "
                + Figures.amount(high)
                + ")");
  }
}
