package dev.exactdraw.jobs.privatecounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImpliedEpsilonTest {
  /** The third figure is the least bound over all α, from Python's decimal module at 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "0.05,  1e-6,  1.47159475,     1.472",
    "0.05,  1e-9,  1.88166029,     1.882",
    "1,     1e-6,  7.76621663,     7.767",
    "2.56,  1e-10, 17.1583087,     17.16",
    "1e6,   1e-6,  1007427.25,     1008000",
    "1e-8,  1e-9,  0.000612181252, 0.0006122",
    "1e-30, 1e-6,  -1.0000005e-06, 0"
  })
  void isTheLeastBoundRoundedUp(BigDecimal rho, BigDecimal delta, BigDecimal least, String shown) {
    BigDecimal epsilon = ImpliedEpsilon.of(rho, delta);

    assertThat(epsilon).isGreaterThan(least);
    assertThat(epsilon.toPlainString()).isEqualTo(shown);
  }

  /** The δ of an ε is the sum of max(0, P(x) − e^ε P(x − 1)) over the noise's values. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.05, 1, 10})
  void theNoiseKeepsIt(double rho) {
    double epsilon =
        ImpliedEpsilon.of(BigDecimal.valueOf(rho), new BigDecimal("1e-6")).doubleValue();
    double total = 0;
    double excess = 0;
    for (int x = -2000; x <= 2000; x++) {
      total += Math.exp(-rho * x * x);
      excess += Math.max(0, Math.exp(-rho * x * x) - Math.exp(epsilon - rho * (x - 1) * (x - 1)));
    }

    assertThat(excess / total).isPositive().isLessThanOrEqualTo(1e-6);
  }
}
