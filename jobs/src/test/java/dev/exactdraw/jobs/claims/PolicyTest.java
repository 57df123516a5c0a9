package dev.exactdraw.jobs.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.jobs.claims.RiskMeasures.Estimate;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PolicyTest {
  private static final int YEARS = 200_000;
  private static final double FREQUENCY = 2.5;
  private static final BigDecimal LEVEL = new BigDecimal("0.99");

  /** Sizes are uniform on 0 to 9; with a deductible of 2 and a limit of 4, these are paid. */
  private static final double[] PAYMENT = {0.3, 0.1, 0.1, 0.1, 0.4};

  /** Panjer's recursion for a compound Poisson law. */
  private static double[] panjer() {
    double[] law = new double[100];
    law[0] = Math.exp(-FREQUENCY * (1 - PAYMENT[0]));
    for (int total = 1; total < law.length; total++) {
      for (int paid = 1; paid < PAYMENT.length && paid <= total; paid++) {
        law[total] += FREQUENCY * paid / total * PAYMENT[paid] * law[total - paid];
      }
    }
    return law;
  }

  @Test
  void yearlyLossesAndTheirMeasuresAgreeWithPanjersRecursion() {
    Policy policy =
        new Policy(
            Distributions.poisson(FREQUENCY),
            Distributions.uniform(0, 9),
            BigDecimal.valueOf(2),
            BigDecimal.valueOf(4));
    Sampler sampler = Sampler.seeded(1, "panjer", "policy");
    List<BigDecimal> losses =
        Stream.generate(() -> policy.yearlyLoss(sampler)).limit(YEARS).toList();
    double[] exact = panjer();

    // The Dvoretzky–Kiefer–Wolfowitz band, at a false-alarm rate of 10^-6.
    double band = Math.sqrt(Math.log(2 / 1e-6) / (2 * YEARS));
    double[] observed = new double[exact.length];
    losses.forEach(loss -> observed[loss.intValueExact()] += 1.0 / YEARS);
    double[] cdf = exact.clone();
    Arrays.parallelPrefix(cdf, Double::sum);
    Arrays.parallelPrefix(observed, Double::sum);
    assertThat(observed).containsExactly(cdf, within(band));

    int atRisk =
        IntStream.range(0, cdf.length).filter(x -> cdf[x] >= 0.99).findFirst().orElseThrow();
    double beyond =
        IntStream.range(atRisk, cdf.length).mapToDouble(x -> (x - atRisk) * exact[x]).sum();
    RiskMeasures measures = new RiskMeasures(losses);
    assertCovers(measures.mean(), FREQUENCY * 2.2);
    assertCovers(measures.valueAtRisk(LEVEL), atRisk);
    assertCovers(measures.tailValueAtRisk(LEVEL), atRisk + beyond / 0.01);
  }

  /** Doubles the interval, so that the test does not rest on one seed in twenty. */
  private static void assertCovers(Estimate estimate, double truth) {
    double width = estimate.high().subtract(estimate.low()).doubleValue();
    assertThat(estimate.value().doubleValue()).isCloseTo(truth, within(width));
    assertThat(width).isLessThan(0.06 * truth);
  }

  @Test
  void sumsBeyondTheDigitsOfADouble() {
    Policy policy =
        new Policy(
            Distributions.parse("constant(3)"),
            Distributions.parse("constant(1e20)"),
            new BigDecimal("0.01"),
            null);
    assertThat(policy.yearlyLoss(Sampler.seeded(1, "sum", "policy")))
        .isEqualTo(new BigDecimal("299999999999999999999.97"));
  }

  @Test
  void measuresOfTheLossesOneToAThousand() {
    RiskMeasures measures =
        new RiskMeasures(IntStream.range(0, 1000).mapToObj(i -> new BigDecimal(1000 - i)).toList());

    // The standard error of the mean is sqrt(1001/12) = 9.1333.
    assertThat(measures.mean()).isEqualTo(estimate("500.50", "482.59", "518.41"));
    // For B binomial(1000, 0.99), P(B < 983) = 0.014 and P(B >= 997) = 0.010; one rank more passes
    // 0.025.
    assertThat(measures.valueAtRisk(LEVEL)).isEqualTo(estimate("990", "983", "997"));
    // The excesses 1 to 10 have sum 55 and sum of squares 385: a standard error of 1.9554.
    assertThat(measures.tailValueAtRisk(LEVEL)).isEqualTo(estimate("995.50", "991.66", "999.34"));
  }

  @Test
  void fewYearsGiveNoInterval() {
    assertThat(LossReport.of(List.of(BigDecimal.ONE, BigDecimal.TEN), 1).facts().toText())
        .contains("5.50 (too few years", "10 (too few years", "10.00 (too few years")
        .doesNotContain("95%");
  }

  private static Estimate estimate(String value, String low, String high) {
    return new Estimate(new BigDecimal(value), new BigDecimal(low), new BigDecimal(high));
  }
}
