package dev.exactdraw.jobs.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import java.math.BigInteger;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/**
 * The audit catches faults that samplers really have, and passes the same samplers without them.
 */
class FaultsTest {
  private static final String NORMAL = "normal(0, 1, step=0.01)";

  private final UniformRandomProvider bits = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(bits);

  private static String audit(String law, long n, LongSupplier sampler) {
    Tally tally = new Tally(new Cells(Distributions.parse(law)), false);
    for (long i = 0; i < n; i++) {
      tally.add(BigInteger.valueOf(sampler.getAsLong()), i);
    }
    return new Verdict(tally.finish(), 1e-6).describe(law, "draw").toText();
  }

  private long normal(double sd) {
    return Math.round(100 * sd * normal.sample());
  }

  private static LongSupplier keeping(long low, long high, LongSupplier sampler) {
    return LongStream.generate(sampler).filter(x -> low <= x && x <= high).iterator()::nextLong;
  }

  @Test
  void soundSamplersPass() {
    assertThat(audit(NORMAL, 1_000_000, () -> normal(1))).startsWith("PASS");
    assertThat(audit("poisson(1000)", 1_000_000, PoissonSampler.of(bits, 1000)::sample))
        .startsWith("PASS");
  }

  @Test
  void aCutOffUpperTail() {
    assertThat(audit(NORMAL, 1_000_000, keeping(-9999, 400, () -> normal(1))))
        .startsWith("FAIL")
        .containsPattern("upper tail +no value is above (3\\.9\\d|4\\.00), where the law expects 3")
        .containsPattern("lower tail +ok");
  }

  @Test
  void aCutOffLowerTail() {
    assertThat(audit(NORMAL, 1_000_000, keeping(-400, 9999, () -> normal(1))))
        .startsWith("FAIL")
        .containsPattern("lower tail +no value is below -(3\\.9\\d|4\\.00)")
        .containsPattern("upper tail +ok");
  }

  @Test
  void anOffByOne() {
    DiscreteSampler poisson = PoissonSampler.of(bits, 1000);
    assertThat(audit("poisson(1000)", 100_000, () -> poisson.sample() + 1))
        .startsWith("FAIL")
        .containsPattern("fit +the values run too high");
  }

  @Test
  void aGeometricThatCountsFromOne() {
    DiscreteSampler geometric = GeometricSampler.of(bits, 0.25);
    assertThat(audit("geometric(0.25)", 1000, () -> geometric.sample() + 1))
        .startsWith("FAIL")
        .contains("too few values", "0: 0, where the law expects 250");
  }

  @Test
  void varianceInflatedByFivePercent() {
    assertThat(audit(NORMAL, 100_000, () -> normal(Math.sqrt(1.05))))
        .startsWith("FAIL")
        .containsPattern("fit +the values are too spread out");
  }

  @Test
  void oneWildValue() {
    LongSupplier values =
        LongStream.concat(LongStream.of(900), LongStream.generate(() -> normal(1))).iterator()
            ::nextLong;
    assertThat(audit(NORMAL, 100_000, values))
        .startsWith("FAIL")
        .containsPattern("upper tail +the value 9.00 is too high");
  }

  @Test
  void aWideSamplerThatGivesOnlyEvenNumbers() {
    assertThat(audit("uniform(0, 9999999)", 200_000, () -> 2L * bits.nextInt(5_000_000)))
        .startsWith("FAIL")
        .containsPattern("fit +ok")
        .containsPattern("frequencies +taken together, the counts of single values");
    assertThat(audit("uniform(0, 9999999)", 200_000, () -> bits.nextInt(10_000_000)))
        .startsWith("PASS");
  }

  @Test
  void anItemOfWeightZero() {
    assertThat(audit("categorical(1, 0, 1)", 100, () -> bits.nextInt(3)))
        .startsWith("FAIL")
        .contains("that the law cannot give; the first is 1, at draw");
  }

  @Test
  void commonsRngNeverReturnsTwoForASmallPoissonMean() {
    assertThat(audit("poisson(0.001)", 100_000_000, PoissonSampler.of(bits, 0.001)::sample))
        .startsWith("FAIL")
        .containsPattern("upper tail +no value is above 1, where the law expects 50");
  }

  @Test
  void commonsRngClipsAWideGeometric() {
    assertThat(audit("geometric(1e-20)", 10, GeometricSampler.of(bits, 1e-20)::sample))
        .startsWith("FAIL")
        .contains("no value is above 2147483647");
  }
}
