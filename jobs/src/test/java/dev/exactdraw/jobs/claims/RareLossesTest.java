package dev.exactdraw.jobs.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.jobs.report.Facts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the summary says of a book in which nearly all years have the same loss. */
class RareLossesTest {
  /** 2,000 years, of which some have one loss and the rest another. */
  private static String summary(int usual, int unusualYears, int unusual) {
    List<BigDecimal> losses =
        new ArrayList<>(Collections.nCopies(2000 - unusualYears, BigDecimal.valueOf(usual)));
    losses.addAll(Collections.nCopies(unusualYears, BigDecimal.valueOf(unusual)));
    return LossReport.of(losses, 1).facts().toText().replaceAll(" +", " ");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0 with a loss, 0",
    "0, 9, 5000, 9 with a loss, 9",
    "100, 2, 5000, 2 away from the median, 2",
    "100, 9, 0, 9 away from the median, 0"
  })
  void fewUnusualYearsGiveNoNormalInterval(
      int usual, int years, int unusual, String behindMean, int beyond) {
    String none = " [\\d,.]+ \\(too few years for a confidence interval: ";
    assertThat(summary(usual, years, unusual))
        .containsPattern("mean" + none + behindMean)
        .containsPattern("TVaR 99%" + none + beyond + " beyond the VaR")
        .containsPattern("TVaR 99.5%" + none + beyond + " beyond the VaR");
  }

  @Test
  void yearsThatTieWithTheValueAtRiskAreNotBeyondIt() {
    assertThat(summary(0, 100, 5000))
        .contains("mean 250.00 (95%", " VaR 99% 5,000 (95%", "TVaR 99% 5,000.00 (too few years");
  }

  /** The standard error is sqrt(0.005 · 0.995 / 1999), so the margin is 0.003092. */
  @Test
  void tenYearsGiveAnIntervalThatRoundingDoesNotShrink() {
    assertThat(summary(0, 10, 1))
        .contains("years with a loss 10\n")
        .contains("mean 0.00500 (95% confidence interval 0.00190 to 0.00810)");
  }

  @ParameterizedTest
  @CsvSource({
    "poisson(0.001), 1, 1 policy should claim in only 2 of the years",
    "bernoulli(0.001), 4, 4 policies together should claim in only 8 of the years",
    "poisson(0.001), 6,",
    "poisson(0), 1,",
    "poisson(0.006), 1,"
  })
  void rarePoliciesAmongOthersGetAWarning(String frequency, int policies, String warning) {
    RarePolicies rare = new RarePolicies(2000);
    rare.add(policy("poisson(3)"));
    IntStream.range(0, policies).forEach(i -> rare.add(policy(frequency)));
    Facts facts = new Facts("book");
    rare.warn(facts);

    assertThat(facts.toText().replaceAll("(?s), so .*", ""))
        .isEqualTo(warning == null ? "book\n" : "book\n  warning  " + warning);
  }

  private static Policy policy(String frequency) {
    return new Policy(
        Distributions.parse(frequency), Distributions.uniform(1, 9), BigDecimal.ZERO, null);
  }
}
