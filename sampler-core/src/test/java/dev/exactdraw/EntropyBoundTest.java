package dev.exactdraw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntropyBoundTest {
  private static final int KEYS = 40;

  /** The bound holds in expectation, so it is asserted on the mean over seeded keys. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.001})
  void wasteStaysWithinThePapersBound(double epsilon) {
    List<Distribution> laws =
        Stream.of("poisson(3.7)", "bernoulli(0.01)", "discrete_laplace(20)")
            .map(Vectors::fresh)
            .toList();
    List<Map<Long, Double>> information =
        laws.stream().<Map<Long, Double>>map(law -> new HashMap<>()).toList();
    TreeMap<Integer, Double> meanWaste = new TreeMap<>();
    for (int key = 0; key < KEYS; key++) {
      Sampler sampler =
          Sampler.builder().seed(Seed.of(7)).key(Key.of(key)).epsilon(epsilon).build();
      double total = 0;
      long x = 0;
      for (int n = 1, checkpoint = 1; n <= 100_000; n++) {
        // Each law depends on the last value, which is the paper's online case.
        int next = Math.floorMod(x + n, laws.size());
        x = sampler.draw(laws.get(next));
        total +=
            information
                .get(next)
                .computeIfAbsent(
                    x,
                    v ->
                        -laws.get(next)
                            .mass(BigInteger.valueOf(v), BigInteger.valueOf(v), 64)
                            .log2());
        if (n == checkpoint) {
          meanWaste.merge(n, (sampler.state().bitsUsed() - total) / KEYS, Double::sum);
          checkpoint *= 10;
        }
      }
    }
    assertThat(meanWaste).hasSize(6);
    meanWaste.forEach(
        (n, waste) ->
            assertThat(waste)
                .as("after %s draws", n)
                .isBetween(0.0, epsilon * n + 11 * Math.log(n + 2) / Math.log(2)));
  }
}
