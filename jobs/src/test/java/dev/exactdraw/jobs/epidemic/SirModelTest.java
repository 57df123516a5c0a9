package dev.exactdraw.jobs.epidemic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.exactdraw.Sampler;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Formula;
import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SirModelTest {
  private static final int PEOPLE = 6;
  private static final double BETA = 1.5;
  private static final double GAMMA = 0.8;

  /** Every size is expected over 1,000 times, and the false-alarm rate is 10^-6. */
  @Test
  void finalSizeHasTheLawThatEnumerationGives() {
    SirModel model = new SirModel(PEOPLE, Real.of(BETA), Real.of(GAMMA));
    Sampler sampler = Sampler.seeded(1, "final-size", "village");
    long[] observed = new long[PEOPLE];
    for (int outbreak = 0; outbreak < 20_000; outbreak++) {
      Compartments people = model.start(1);
      while (people.infected() > 0) {
        people = model.nextDay(people, sampler);
      }
      observed[(int) people.susceptible()]++;
    }

    double[] exact = finalSusceptible(PEOPLE - 1, 1, BETA);
    assertThat(Arrays.stream(exact).sum()).isCloseTo(1, within(1e-12));
    ChiSquareTest test = new ChiSquareTest();
    assertThat(test.chiSquareTest(exact, observed)).isGreaterThan(1e-6);
    assertThat(test.chiSquareTest(finalSusceptible(PEOPLE - 1, 1, 1.1 * BETA), observed))
        .as("a rate that is 10% off would show")
        .isLessThan(1e-6);
  }

  /** Walks every path of the chain, given that each day changes something. */
  private static double[] finalSusceptible(int susceptible, int infected, double beta) {
    double[] law = new double[PEOPLE];
    if (infected == 0) {
      law[susceptible] = 1;
      return law;
    }
    var infections =
        new BinomialDistribution(null, susceptible, 1 - Math.exp(-beta * infected / PEOPLE));
    var recoveries = new BinomialDistribution(null, infected, 1 - Math.exp(-GAMMA));
    double change = 1 - infections.probability(0) * recoveries.probability(0);
    for (int ill = 0; ill <= susceptible; ill++) {
      for (int cured = ill == 0 ? 1 : 0; cured <= infected; cured++) {
        double chance = infections.probability(ill) * recoveries.probability(cured) / change;
        double[] later = finalSusceptible(susceptible - ill, infected + ill - cured, beta);
        Arrays.setAll(law, left -> law[left] + chance * later[left]);
      }
    }
    return law;
  }

  /** Among 10^12 people, only the first case infects; over 20,000 the standard error is 0.011. */
  @Test
  void r0IsTheMeanNumberThatOneCaseInfects() {
    SirModel model = new SirModel(1_000_000_000_000L, Real.of(0.9), Real.of(1));
    Sampler sampler = Sampler.seeded(1, "offspring", "world");
    Compartments first = model.start(1);
    long infected = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      Compartments next;
      do {
        next = model.nextDay(first, sampler);
        infected += first.susceptible() - next.susceptible();
      } while (next.recovered() == 0);
    }

    assertThat(model.reproductionNumber()).isCloseTo(infected / 20_000.0, within(0.055));
  }

  @ParameterizedTest
  @CsvSource({
    "0.9, 1, 1.42",
    "2.5/5, log(5/4), 2.5",
    "0, 0, 0",
    "1e-3000, 0, infinite",
    "3e-3000, 1e-3000, 3",
    "2e-17, 1e-17, 2",
    "2, 1e3000, 2",
    "1e3000, 1, over 1e15"
  })
  void r0IsShownForAnyRates(String beta, String gamma, String shown) {
    ReproductionNumbers numbers = new ReproductionNumbers();
    numbers.add(new SirModel(10, Formula.parse(beta).bind(), Formula.parse(gamma).bind()));
    assertThat(numbers.describe()).startsWith(shown + " (beta / (1 - exp(-gamma))");
  }

  @Test
  void summarySumsThePlacesOfEachReplicate() {
    Outbreaks outbreaks = new Outbreaks(3, 2);
    long[][] infected = {{1, 4, 2}, {1, 2, 6}, {1, 0, 0}};
    long[][] susceptible = {{9, 6, 5}, {9, 8, 1}, {9, 9, 9}};
    for (int replicate = 0; replicate < 3; replicate++) {
      for (int day = 2; day >= 0; day--) {
        long s = susceptible[replicate][day];
        long i = infected[replicate][day];
        outbreaks.add(replicate, day, new Compartments(s, i, 10 - s - i));
        outbreaks.add(replicate, day, new Compartments(90, 0, 0));
      }
    }

    assertThat(outbreaks.report().facts().toText())
        .isEqualTo(
            """
            2 places, 100 people, 2 days, 3 replicates
              peak infected      4 (median; replicates from 1 to 6)
              day of the peak    1 (median; replicates from 0 to 2)
              final size         5 ever infected, 5% of all (median; replicates from 1 to 9)
              infected on day 2  2 (median; replicates from 0 to 6)
            """);
  }
}
