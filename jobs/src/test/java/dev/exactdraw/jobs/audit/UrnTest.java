package dev.exactdraw.jobs.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bound on the summed deviations, against the exact chance of every possible sample. */
class UrnTest {
  private static final double[] RATES = {0.5, 0.05, 1e-3, 1e-6};

  private static void forEachSample(double[] law, int n, ObjDoubleConsumer<int[]> action) {
    fill(law, new int[law.length], 0, n, 1, action);
  }

  private static void fill(
      double[] law, int[] counts, int i, int left, double chance, ObjDoubleConsumer<int[]> action) {
    if (i == law.length) {
      action.accept(counts, chance);
      return;
    }
    for (int count = i == law.length - 1 ? left : 0; count <= left; count++) {
      counts[i] = count;
      double ways = CombinatoricsUtils.binomialCoefficientDouble(left, count);
      fill(law, counts, i + 1, left - count, chance * ways * Math.pow(law[i], count), action);
    }
  }

  /** Classes before {@code single} stand alone, and the rest are merged. */
  private static List<Urn.Count> classes(double[] law, int[] counts, int single) {
    List<Urn.Count> classes = new ArrayList<>();
    for (int from = 0; from <= single; from++) {
      int to = from < single ? from + 1 : law.length;
      double mass = Arrays.stream(law, from, to).sum();
      classes.add(
          new Urn.Count(Arrays.stream(counts, from, to).sum(), new Probability(mass, mass)));
    }
    return classes;
  }

  @ParameterizedTest
  @CsvSource({
    "0.5 0.5, 200",
    "0.2 0.3 0.5, 40",
    "0.998 0.001999 0.000001, 25",
    "0.25 0.25 0.25 0.125 0.125, 11"
  })
  void theRatioHasMeanOneAndTheBoundHoldsWhereverTheClassesAreMerged(String masses, int n) {
    double[] law = Arrays.stream(masses.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] mean = new double[1];
    double[] failing = new double[RATES.length];
    forEachSample(
        law,
        n,
        (counts, chance) -> {
          mean[0] += chance * Urn.meanRatio(classes(law, counts, law.length - 1), n);
          double least = 1;
          for (int single = 1; single < law.length; single++) {
            least = Math.min(least, Urn.pValue(classes(law, counts, single), n));
          }
          for (int i = 0; i < RATES.length && least <= RATES[i]; i++) {
            failing[i] += chance;
          }
        });

    // The room for rounding costs the heaviest few of the 41 weights a part of their share.
    assertThat(mean[0]).isBetween(0.93, 1.0);
    for (int i = 0; i < RATES.length; i++) {
      assertThat(failing[i]).isPositive().isLessThanOrEqualTo(RATES[i]);
    }
  }

  @Test
  void aSumOfLogarithmsEnclosesTheCertifiedOneClosely() {
    for (double a : new double[] {0x1p-127, 1e-9, 0.37, 1, 8, 1234.5, 0x1p40}) {
      Ball exact = Ball.of(0, 200);
      for (int count = 1; count <= 300; count++) {
        exact = exact.add(Ball.of(count - 1, 200).divide(Ball.ofBinary(a, 200)).log1p());
        assertEncloses(new LogSum().addRising(1, a, count), exact, 1e-8 + 2e-12 * a);
      }
    }
    BigInteger choose = BigInteger.ONE;
    for (int k = 0; k <= 500; k++) {
      assertEncloses(new LogSum().addChoose(1, 500, k), Ball.of(choose, 200).log(), 1e-8);
      choose = choose.multiply(BigInteger.valueOf(500 - k)).divide(BigInteger.valueOf(k + 1));
    }
  }

  private static void assertEncloses(LogSum sum, Ball exact, double width) {
    assertThat(exact.doubleValue()).isBetween(sum.low(), sum.high());
    assertThat(sum.high() - sum.low()).isLessThan(width);
  }
}
