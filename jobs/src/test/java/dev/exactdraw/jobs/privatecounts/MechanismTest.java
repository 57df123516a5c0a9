package dev.exactdraw.jobs.privatecounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Sampler;
import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanismTest {
  private static final int KEYS = 3000;

  private static Mechanism laplace(String epsilon, long contribution) {
    return Mechanism.laplace(new BigDecimal(epsilon), contribution);
  }

  private static double[] noise(Mechanism mechanism, String stream) {
    return IntStream.range(0, KEYS)
        .mapToDouble(key -> Sampler.seeded(1, stream, "key " + key).draw(mechanism.noise()))
        .toArray();
  }

  /** Five standard errors of a correlation: a false alarm about once in 10^6. */
  @Test
  void releasesFromOneSeedAreUncorrelated() {
    Mechanism first = laplace("0.1", 1);
    Mechanism[] others = {
      laplace("0.01", 1),
      laplace("0.1", 2),
      laplace("0.2", 2),
      Mechanism.gaussian(new BigDecimal("0.1"), 1)
    };
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    String stream = first.streamName("default");
    double[] firstNoise = noise(first, stream);
    for (Mechanism other : others) {
      assertThat(
              Math.abs(pearson.correlation(firstNoise, noise(other, other.streamName("default")))))
          .isLessThan(5 / Math.sqrt(KEYS));
      assertThat(pearson.correlation(firstNoise, noise(other, stream)))
          .as("from one stream, the noise could be subtracted")
          .isGreaterThan(0.9);
    }
  }

  @Test
  void theSameParameterInAnotherSpellingIsTheSameRelease() {
    assertThat(laplace("1.00e-1", 3).streamName("s"))
        .isEqualTo("s/private-counts/discrete_laplace/epsilon=0.1/c=3");
  }

  @ParameterizedTest
  @CsvSource({"0.05, 1", "0.01, 3", "1, 1", "5, 1", "0.5, 20"})
  void errorMarginIsTheLeastThatCovers95Percent(double parameter, long c) {
    BigDecimal exact = BigDecimal.valueOf(parameter);
    assertThat(Mechanism.laplace(exact, c).errorMargin())
        .isEqualTo(margin(x -> Math.exp(-Math.abs(x) * parameter / c)));
    assertThat(Mechanism.gaussian(exact, c).errorMargin())
        .isEqualTo(margin(x -> Math.exp(-parameter * x * x / (c * c))));
  }

  private static int margin(IntToDoubleFunction weight) {
    double total = IntStream.rangeClosed(-20_000, 20_000).mapToDouble(weight).sum();
    int margin = 0;
    for (double inside = weight.applyAsDouble(0); inside < 0.95 * total; ) {
      margin++;
      inside += 2 * weight.applyAsDouble(margin);
    }
    return margin;
  }
}
