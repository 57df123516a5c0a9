package dev.exactdraw.jobs.claims;

import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;

/**
 * Finds the policies that claim too seldom for a run to show what they cost. The yearly totals
 * cannot tell of them, since other policies may fill every year with a loss.
 */
final class RarePolicies {
  private final long years;
  private long policies;
  private double expectedYears;

  RarePolicies(long years) {
    this.years = years;
  }

  void add(Policy policy) {
    double expected = policy.chanceOfAClaim() * (double) years;
    if (expected > 0 && expected < RiskMeasures.LEAST_YEARS_FOR_INTERVAL) {
      policies++;
      expectedYears += expected;
    }
  }

  /** Many rare policies together claim often enough, and need no warning. */
  void warn(Facts facts) {
    if (policies > 0 && expectedYears < RiskMeasures.LEAST_YEARS_FOR_INTERVAL) {
      facts.add(
          "warning",
          ("%s should claim in only %s of the years, so the mean, the TVaR and their intervals may"
                  + " be far too low; raise --years")
              .formatted(
                  policies == 1 ? "1 policy" : Figures.count(policies) + " policies together",
                  Figures.rounded(expectedYears)));
    }
  }
}
