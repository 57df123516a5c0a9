package dev.exactdraw.jobs.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds of the test of order, against a count of every possible order. */
class OrderTest {
  private static IntStream placings(int n, int marks) {
    return IntStream.range(0, 1 << n).filter(bits -> Integer.bitCount(bits) == marks);
  }

  @Test
  void theTailsOfTheNumberOfPairsAreBoundedClosely() {
    for (int n = 2; n <= 16; n++) {
      for (int m = 0; m <= n; m++) {
        int[] pairs = placings(n, m).map(bits -> Integer.bitCount(bits & (bits >> 1))).toArray();
        Pairs law = new Pairs(n, m);
        for (int j : Arrays.stream(pairs).distinct().toArray()) {
          double atLeast = Arrays.stream(pairs).filter(p -> p >= j).count() / (double) pairs.length;
          double atMost = Arrays.stream(pairs).filter(p -> p <= j).count() / (double) pairs.length;
          assertThat(law.atLeast(j)).isBetween(atLeast, atLeast < 0.1 ? 1.2 * atLeast : 1);
          assertThat(law.atMost(j)).isBetween(atMost, atMost < 0.1 ? 1.2 * atMost : 1);
        }
      }
    }
  }

  /** Lags that do not divide n have chains of two lengths, whose joins must be counted rightly. */
  @ParameterizedTest
  @CsvSource({"13, 6", "17, 4"})
  void noMoreOrdersFailThanTheRateAllows(int n, int ones) {
    Cells cells = new Cells(Distributions.parse("bernoulli(0.5)"));
    double[] pValues =
        placings(n, ones)
            .mapToDouble(
                bits -> {
                  Order order = new Order(cells);
                  IntStream.range(0, n)
                      .forEach(i -> order.add(BigInteger.valueOf((bits >> i) & 1)));
                  return order.finding().pValue();
                })
            .sorted()
            .toArray();

    assertThat(pValues[0]).isLessThan(0.5);
    for (int i = 0; i < pValues.length; i++) {
      assertThat(pValues[i]).isGreaterThanOrEqualTo((i + 1.0) / pValues.length);
    }
  }
}
