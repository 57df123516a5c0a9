package dev.exactdraw.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.real.Real;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Reactions against laws that are known. By the Dvoretzky-Kiefer-Wolfowitz inequality, each
 * comparison would fail a right sampler under at most one seed in 10^9.
 */
class ReactionLawsTest {
  private static final double FALSE_ALARM = 1e-9;
  private static final int RUNS = 40_000;
  private static final String BIRTHS = "x = 1\nreactions:\nx -> 2 x; x";
  private static final double BIRTH_SPAN = 3.5;

  @Test
  void pureBirthsOverOneLongStepAreGeometric() {
    assertThat(excess(RUNS, finalCounts(BIRTHS, "3.5", 1), ReactionLawsTest::births)).isLessThan(1);
  }

  @Test
  void thatWouldFailWithoutTheBetaBinomialDraw() {
    IntUnaryOperator careless =
        i -> {
          PlainRun run =
              new PlainRun(BIRTHS.replace("; x", "; min(x, 64)"), Real.of(BIRTH_SPAN), Key.of(i));
          run.sharesOutNewTicks = false;
          run.step();
          return run.variables.get("x").intValueExact();
        };
    // The cap keeps this quick, and changes no chance of a count below it.
    assertThat(
            excess(1500, i -> Math.min(64, careless.applyAsInt(i)), x -> x >= 64 ? 1 : births(x)))
        .isGreaterThan(1);
  }

  private static double births(int count) {
    return 1 - Math.pow(-Math.expm1(-BIRTH_SPAN), count);
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "1/4, 12"})
  void immigrationAndDeathArePoisson(String dt, int steps) {
    PoissonDistribution law = new PoissonDistribution(6 / 0.5 * -Math.expm1(-0.5 * 3));
    String text = "x = 0\nreactions:\n-> x; 6\nx -> ; 0.5 * x";
    assertThat(excess(RUNS, finalCounts(text, dt, steps), law::cumulativeProbability))
        .isLessThan(1);
  }

  /** The rates run from 0.05 to 60, so the ceiling is raised often. */
  @Test
  void aSmallChainFollowsItsMatrixExponential() {
    int most = 8;
    RealMatrix generator = MatrixUtils.createRealMatrix(most + 1, most + 1);
    for (int x = 0; x <= most; x++) {
      double up = (most - x) * (0.05 + 0.5 * x * x);
      double down = x >= 2 ? 1.5 * x * (x - 1) : 0;
      generator.addToEntry(x, Math.min(most, x + 1), up);
      generator.addToEntry(x, Math.max(0, x - 2), down);
      generator.addToEntry(x, x, -up - down);
    }
    // (1 + t Q / n)^n, which is within 10^-5 of the exponential.
    int n = 1 << 30;
    double[] masses =
        MatrixUtils.createRealIdentityMatrix(most + 1)
            .add(generator.scalarMultiply(2.0 / n))
            .power(n)
            .getRow(0);
    String text =
        "x = 0\ny = 8\nreactions:\ny -> x; y * (0.05 + x^2 / 2)\n2 x -> 2 y; 1.5 * x * (x - 1)";
    assertThat(excess(RUNS, finalCounts(text, "2", 1), x -> Arrays.stream(masses, 0, x + 1).sum()))
        .isLessThan(1);
  }

  private static IntUnaryOperator finalCounts(String text, String dt, int steps) {
    Model model = Model.parse(text).withDt(dt);
    return i -> {
      ModelRun run = model.start(Seed.of(1), "test", Key.of(0), i, Map.of());
      for (int step = 0; step < steps; step++) {
        run.step();
      }
      return run.number("x").intValueExact();
    };
  }

  /** The greatest distance of the sample's CDF from the law's, as a share of what is allowed. */
  private static double excess(int runs, IntUnaryOperator sample, IntToDoubleFunction cdf) {
    int[] sorted = IntStream.range(0, runs).map(sample).sorted().toArray();
    double distance = 0;
    int atMost = 0;
    for (int x = 0; x <= sorted[runs - 1]; x++) {
      while (atMost < runs && sorted[atMost] <= x) {
        atMost++;
      }
      distance = Math.max(distance, Math.abs((double) atMost / runs - cdf.applyAsDouble(x)));
    }
    return distance / Math.sqrt(Math.log(2 / FALSE_ALARM) / (2.0 * runs));
  }
}
