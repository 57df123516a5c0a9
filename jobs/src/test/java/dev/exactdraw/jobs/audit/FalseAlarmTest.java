package dev.exactdraw.jobs.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.distribution.Distribution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A right sampler fails no more often than the stated rate, even where cells are thin. */
class FalseAlarmTest {
  private static final double[] RATES = {0.5, 0.01, 1e-6};

  /** Adds up the exact probability of every sample of n values that fails. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.3, 24", "0.9989, 0.001, 12", "0.02, 0.95, 20", "0.0000001, 0.5, 12"})
  void holdsOverEveryPossibleSample(double first, double second, int n) {
    double third = 1 - first - second;
    Cells cells = new Cells(Distributions.categorical(first, second, third));
    double[] failing = new double[RATES.length];
    for (int zeros = 0; zeros <= n; zeros++) {
      for (int ones = 0; zeros + ones <= n; ones++) {
        double chance =
            binomial(n, first).probability(zeros)
                * binomial(n - zeros, second / (second + third)).probability(ones);
        Tally tally = new Tally(cells, false);
        for (int i = 0; i < n; i++) {
          tally.add(BigInteger.valueOf(i < zeros ? 0 : i < zeros + ones ? 1 : 2), i);
        }
        Tally.Counts counts = tally.finish();
        for (int i = 0; i < RATES.length && !new Verdict(counts, RATES[i]).passed(); i++) {
          failing[i] += chance;
        }
      }
    }
    for (int i = 0; i < RATES.length; i++) {
      assertThat(failing[i]).isPositive().isLessThanOrEqualTo(RATES[i]);
    }
  }

  /** With a true rate of 0.1, more than 25 of 100 runs would fail once in 200,000 seeds. */
  @ParameterizedTest
  @ValueSource(strings = {"geometric(1e-20)", "zeta(1.5)", "normal(0, 1, step=0.001)"})
  void holdsForWideLaws(String text) {
    Distribution law = Distributions.parse(text);
    Cells cells = new Cells(law);
    Sampler sampler = Sampler.seeded(1, "false-alarms", text);
    int failures = 0;
    for (int run = 0; run < 100; run++) {
      Tally tally = new Tally(cells, false);
      IntStream.range(0, 50).forEach(i -> tally.add(sampler.drawBig(law), i));
      failures += new Verdict(tally.finish(), 0.1).passed() ? 0 : 1;
    }
    assertThat(failures).isLessThanOrEqualTo(25);
  }

  @Test
  void boundsAreAboveTheBinomialTailsAndNotFarAbove() {
    List<Double> ratios = new ArrayList<>();
    for (double p : new double[] {1e-4, 0.02, 0.5, 0.97}) {
      Probability mass = new Probability(p * (1 - 1e-12), p * (1 + 1e-12));
      for (int count = 0; count <= 60; count++) {
        IntToDoubleFunction exact = binomial(60, p)::probability;
        double atMost = IntStream.rangeClosed(0, count).mapToDouble(exact).sum();
        double atLeast = IntStream.rangeClosed(count, 60).mapToDouble(exact).sum();
        ratios.add(Chernoff.atMost(count, 60, mass) / atMost);
        ratios.add(Chernoff.atLeast(count, 60, mass) / atLeast);
      }
    }
    assertThat(ratios).allSatisfy(ratio -> assertThat(ratio).isBetween(1 - 1e-9, 20.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform(-1e30, 1e30)",
        "zeta(1.1)",
        "poisson(1e9)",
        "lognormal(13, 1.5, step=0.01)",
        "mixture(1, uniform(-1e9, -1e8), 1, constant(7), 1, uniform(1e12, 1e13))"
      })
  void aWideLawGetsFewCellsAndNoneOfThemHeavy(String text) {
    Cells cells = new Cells(Distributions.parse(text));

    assertThat(cells.size()).isBetween(80, 400);
    assertThat(cells.mass(0, 0).estimate()).isLessThan(1e-9);
    assertThat(cells.mass(cells.size() - 1, cells.size() - 1).estimate()).isLessThan(1e-9);
    for (int cell = 1; cell < cells.size() - 1; cell++) {
      if (!cells.least(cell).equals(cells.greatest(cell))) {
        assertThat(cells.mass(cell, cell).estimate()).isLessThan(0.008);
      }
    }
  }

  private static BinomialDistribution binomial(int n, double p) {
    return new BinomialDistribution(null, n, p);
  }
}
