package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the double-double tier answers, at whatever accuracy, must contain the balls' value. */
class TierContainmentTest {
  private static final double[] ACCURACIES = {0x1p-22, 0x1p-38, 0x1p-46, 0x1p-58, 0};
  private static final int BITS = 128;

  static Stream<String> shapes() throws IOException {
    return Stream.concat(RandomLaws.ON_DOUBLE_DOUBLES.stream(), RandomLaws.ordinary().stream());
  }

  private static void assertContains(DoubleDouble quick, Ball truth, String what) {
    if (quick.radius() < 1) {
      RandomLaws.assertOverlap(quick.toBall(200), truth, what);
    }
  }

  /** Checks a value's own enclosures, those that a search for it finds, and a table's. */
  private static void assertContainsAround(Distribution law, long x, Random random) {
    DoubleDoubleCdf tier = law.doubleDoubleCdf();
    Oracle balls = new Oracle(law, false);
    Ball at = balls.enclose(BigInteger.valueOf(x), BITS);
    Ball below = balls.enclose(BigInteger.valueOf(x - 1), BITS);
    String what = law + " at " + x;
    DoubleDouble u =
        DoubleDouble.of(
            below.add(at.subtract(below).multiply(Ball.ofBinary(random.nextDouble(), BITS))));
    for (double accuracy : ACCURACIES) {
      assertContains(tier.cdf(x, accuracy), at, what + ", accuracy " + accuracy);
      Bracket bracket = new Bracket();
      bracket.aim(u, accuracy);
      if (tier.locate(bracket)) {
        BigInteger found = BigInteger.valueOf(bracket.x());
        String search = law + " located at " + found + ", accuracy " + accuracy;
        assertContains(bracket.at(), balls.enclose(found, BITS), search);
        assertContains(
            bracket.below(), balls.enclose(found.subtract(BigInteger.ONE), BITS), search);
      }
    }
    DoubleDouble[] entries = new DoubleDouble[1 + random.nextInt(1 << random.nextInt(10))];
    tier.fill(x + 1 - entries.length, entries);
    assertContains(entries[entries.length - 1], at, what + " in a table");
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void atRandomParametersItIsRightAndTight(String shape) {
    Random random = new Random(shape.hashCode() + 2);
    int tries = 20 * RandomLaws.EFFORT;
    int tight = 0;
    for (int i = 0; i < tries; i++) {
      Distribution law = Vectors.fresh(RandomLaws.fill(shape, random));
      BigInteger x = RandomLaws.point(law, random);
      if (law.grid().fitsWord(x)) {
        assertContainsAround(law, x.longValue(), random);
        tight += law.doubleDoubleCdf().cdf(x.longValue(), 0).radius() < 0x1p-56 ? 1 : 0;
      }
    }
    assertThat(tight).isGreaterThan(tries * 8 / 10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(1e-300)",
        "poisson(255.99999999999997)",
        "poisson(256)",
        "poisson(2^61)",
        "binomial(512, 0.5)",
        "binomial(511, 0.5)",
        "binomial(2^60, 1 - 2^-52)",
        "binomial(1, 1e-70)",
        "negative_binomial(1e-12, 0.05)",
        "negative_binomial(28, 0.1000001)",
        "negative_binomial(1e15, 1 - 3e-13)",
        "hypergeometric(2, 1, 1)",
        "hypergeometric(1e9, 1e9 - 1, 5e8)",
        "hypergeometric(2^50 - 1, 2^49, 40)",
        "hypergeometric(7, 7, 3)",
        "beta_binomial(0, 2, 3)",
        "beta_binomial(1, 1e-9, 1e-9)",
        "beta_binomial(97, 1e-30, 3)",
        "beta_binomial(97, 3, 1e-30)",
        "beta_binomial(500, 1, 1)",
        "beta_binomial(2001, 0.5, 999.5)",
        "beta_binomial(1e6, 2, 1e5)",
        "beta_binomial(50, 1e14, 1e14)",
        "logarithmic(1e-200)",
        "logarithmic(exp(-0.25))",
        "logarithmic(1 - 1e-17)",
        "zipf(24, 0)",
        "zipf(25, 1 + 1e-9)",
        "zipf(1e18, 0.5)",
        "zeta(300)",
        "discrete_gaussian(0.5, 0.001)",
        "discrete_gaussian(1e18 + 0.25, 2.5)",
        "discrete_gaussian(-0.5, 2.4999)",
        "discrete_gaussian(pi, 1e17)",
        "gamma(1e-9, 1, step=1e-9)",
        "gamma(200, 1, step=0.001)",
        "gamma(24, 1e-3, step=1)",
        "gamma(1, 1, step=1e-16)",
        "gamma(2^21, 1, step=1e-9)",
        "beta(1, 1, step=0.3)",
        "beta(1e-6, 1e-6, step=1e-9)",
        "beta(2, 1e15, step=1e-18)",
        "beta(1023.5, 1024.5, step=1e-7)",
        "beta(2, 3, step=5)",
        "beta(400, 400, step=1e-15)",
        "truncate(poisson(2000), 2000, 2001)",
        "truncate(normal(0, 1, step=0.01), low=8)",
        "mixture(1e-20, poisson(1e4), 1, constant(3))",
        "normal(1, 1e-15)",
        "normal(0, 1e-310)",
        "normal(-1e300, 1e299)",
        "uniform_real(-1e-320, 1e-320)",
        "uniform_real(1, 1 + 1e-15)",
        "exponential(1e-300)",
        "gamma(0.01, 1)",
        "beta(0.05, 0.05)",
        "lognormal(0, 40)",
        "triangular(0, 0, 1)",
        "triangular(-1, 1e-9, 1e-9)",
        "pert(1e9, 1e9, 1e9 + 1)",
        "cauchy(1e6, 1e-6)",
        "student_t(0.2)",
        "student_t(1e12)",
        "fisher_f(0.1, 1e6)",
        "fisher_f(1e7, 1e7)",
        "inverse_gaussian(1, 1e9)",
        "inverse_gaussian(1e6, 1e-3)",
        "generalized_pareto(0, 1, 1e-30)",
        "generalized_pareto(5, 1, -20)",
        "generalized_extreme_value(0, 1, -1e-18)",
        "generalized_extreme_value(0, 1, 5)",
        "gumbel(-1e9, 1e-3)",
        "shift(gamma(0.3, 1), 1)",
        "clamp(cauchy(0, 1), -1, 1)",
        "truncate(student_t(3), low=1e3)",
        "mixture(1, empirical(1, 5, 5), 1, poisson(3))"
      })
  void atEdgeParametersItIsRightInBothFarTails(String text) {
    Random random = new Random(text.hashCode());
    Distribution law = Vectors.fresh(text);
    for (int i = 0; i < 4 * RandomLaws.EFFORT; i++) {
      BigInteger x = RandomLaws.point(law, random);
      BigInteger far =
          x.add(law.landmark().spread().multiply(BigInteger.valueOf(random.nextInt(-30, 31))));
      for (BigInteger point : List.of(x, far, BigInteger.valueOf(i % 4))) {
        if (law.grid().fitsWord(point)) {
          assertContainsAround(law, point.longValue(), random);
        }
      }
    }
  }
}
