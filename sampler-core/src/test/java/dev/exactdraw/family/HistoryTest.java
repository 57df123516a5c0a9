package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.Distributions;
import dev.exactdraw.RandomLaws;
import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.DecimalCdf;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Formula;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No answer may depend on how narrowly a parameter has been enclosed before. */
class HistoryTest {
  private static Real real(String text) {
    return Formula.parse(text).bind();
  }

  /** The reference is the sum of the masses, to 40 digits, in mpmath. */
  @Test
  void aMeanJustOffAHalfGivesOneCdf() {
    Distribution law = Vectors.fresh("discrete_gaussian(sqrt(2)^2/4+1e-20, 1)");
    for (int i = 0; i < 2; i++) {
      assertThat(DecimalCdf.format(law, BigInteger.ZERO, 30))
          .isEqualTo("0.499999999999999999995827432793");
    }
  }

  /** The wide laws share cached blocks with the exact one's equals, whose modes may differ. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "7", "300", "5000"})
  void aDiscreteGaussianIsTheSameWhicheverModeItsMeanFirstSuggests(String sigma) {
    for (String offset : List.of("1e-20", "-1e-20", "1e-40", "-1e-40")) {
      Distribution exact = Vectors.fresh("discrete_gaussian(0.5 + " + offset + ", " + sigma + ")");
      for (int warmedBits : new int[] {2, 1000, 2}) {
        Real mean = real("sqrt(2)^2/4 + " + offset);
        mean.enclose(warmedBits);
        Distribution law = DiscreteGaussian.of(mean, real(sigma));
        for (int bits : new int[] {64, 200, 64}) {
          RandomLaws.assertOverlap(
              law.cdf(BigInteger.ZERO, bits), exact.cdf(BigInteger.ZERO, bits), law);
        }
      }
    }
  }

  @Test
  void aRangeCheckIsNotDecidedByDigitsThatWereWorkedOutEarlier() {
    Real open = real("pi + 1e-2000 - pi");
    assertThat(open.enclose(64).isPositive()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distributions.poisson(open))
        .withMessageContaining("still open at 4096 bits");
  }

  /** Each F lies where the rounding to two digits would turn, were that place a decimal. */
  @Test
  void theDigitsOfACdfAreTheSameFromAnyEnclosure() {
    for (int digits = 10; digits < 100; digits++) {
      Distribution law = Vectors.fresh("bernoulli((1 - 0." + digits + "499) * sqrt(2)^2/2)");
      String cold = DecimalCdf.format(law, BigInteger.ZERO, 2);
      law.cdf(BigInteger.ZERO, 1000);
      assertThat(DecimalCdf.format(law, BigInteger.ZERO, 2))
          .isEqualTo(cold)
          .isEqualTo("0." + digits);
    }
  }
}
