package dev.exactdraw.law;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
  /** Values lie on a whole or a half step, a few doubles beside one, or anywhere. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "0.01", "0.25", "3", "1e-9", "0.0007"})
  void aQuickNumberOfStepsIsTheExactOne(BigDecimal step) {
    Random random = new Random(1);
    for (int i = 0; i < 2000 * RandomLaws.EFFORT; i++) {
      long halves = random.nextLong(1, 1L << random.nextInt(1, 60));
      double value = step.multiply(BigDecimal.valueOf(halves)).doubleValue() / 2;
      value += i % 3 == 0 ? value * random.nextDouble() : random.nextInt(-2, 3) * Math.ulp(value);
      Real real = Real.of(i % 2 == 0 ? value : -value);
      Parameter parameter = Parameter.of("test", "value", real);
      BigFraction steps = real.rational().divide(Rationals.of(step));

      assertThat(parameter.lastOn(StepGrid.of(step)))
          .as("%s", real)
          .isEqualTo(Rationals.floor(steps));
      assertThat(parameter.firstOn(StepGrid.of(step)))
          .as("%s", real)
          .isEqualTo(Rationals.ceiling(steps));
      assertThat(parameter.roundedOn(StepGrid.of(step)))
          .as("%s", real)
          .isEqualTo(Rationals.floor(steps.add(BigFraction.ONE_HALF)));
    }
  }
}
