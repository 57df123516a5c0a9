package dev.exactdraw.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.Distributions;
import dev.exactdraw.RandomLaws;
import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of a number or a law reads back as the same one, up to the limits of each. */
class RoundTripTest {
  private static void assertReadsBack(Real number) {
    Real again = Formula.parse(number.toString()).bind();
    assertThat(again).hasToString(number.toString());
    assertThat(again.rational()).isEqualTo(number.rational());
    RandomLaws.assertOverlap(again.enclose(100), number.enclose(100), number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(1e-3000^3)",
        "poisson(1e-4000*1e-4000)",
        "poisson(7e-3000^3/3)",
        "poisson(2^-32000)",
        "poisson(3^-20000)",
        "normal(-(1e-3000^3), 1, step=1)",
        "truncate(poisson(1), 1e-3000^3)",
        "categorical(1e-3000^3, 1e-3000^4, 1)"
      })
  void aTinyRationalReadsBack(String text) {
    Distribution law = Vectors.fresh(text);
    Distribution again = Vectors.fresh(law.toString());
    assertThat(again).hasToString(law.toString());
    BigInteger x = BigInteger.ONE;
    RandomLaws.assertOverlap(again.survival(x, 100), law.survival(x, 100), text);
  }

  /** Checkpoints of release 0.1.0 hold these texts. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "poisson(1e-3000^3)                 | poisson(1e-5001/1e3999)",
        "normal(-(1e-3000^3)/3, 1, step=1)  | normal(-1e-5001/3e3999, 1, step=1)",
        "poisson(pi*1e-3000^3)              | poisson(pi*(1e-5001/1e3999))"
      })
  void theTextOfATinyRationalStaysAsItIs(String text, String printed) {
    assertThat(Vectors.fresh(text)).hasToString(printed);
    assertThat(Vectors.fresh(printed)).hasToString(printed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e-5001",
        "1e-5001/1e3999^2",
        "2*1e-5001/1e3999",
        "1e-7000/1e3999",
        "1e3999/1e-5001"
      })
  void anyOtherNumberPastTheLimitsIsRefused(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Formula.parse(text))
        .withMessageContainingAll("is past the limits for a number", "at character");
  }

  @Test
  void randomNumbersOfEverySizeReadBack() {
    Random random = new Random(11);
    int made = 0;
    for (int i = 0; i < 60 * RandomLaws.EFFORT; i++) {
      Real number;
      try {
        number = number(random, random.nextInt(4));
      } catch (IllegalArgumentException outOfRange) {
        continue;
      }
      assertReadsBack(number);
      made++;
    }
    assertThat(made).isGreaterThan(30 * RandomLaws.EFFORT);
  }

  private static Real number(Random random, int depth) {
    if (depth == 0) {
      return leaf(random);
    }
    Real left = number(random, depth - 1);
    return switch (random.nextInt(9)) {
      case 0 -> left.add(number(random, depth - 1));
      case 1 -> left.subtract(number(random, depth - 1));
      case 2, 3 -> left.multiply(number(random, depth - 1));
      case 4 -> left.divide(number(random, depth - 1));
      case 5 -> left.pow(Real.ratio(random.nextInt(-3, 5), random.nextInt(1, 3)));
      case 6 -> left.negate();
      case 7 -> left.exp();
      default -> random.nextBoolean() ? left.log() : left.sqrt();
    };
  }

  private static Real leaf(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> Real.PI;
      case 1 -> Real.of(random.nextInt(-3, 10));
      case 2 -> Real.of(Math.scalb(random.nextDouble(-1, 2), random.nextInt(-1074, 1023)));
      default -> {
        int bits = random.nextInt(12) == 0 ? 9_000 : 60;
        BigDecimal digits = new BigDecimal(new BigInteger(random.nextInt(1, bits), random));
        int exponent = random.nextInt(-4000, random.nextBoolean() ? -2000 : 4001);
        BigDecimal size = digits.scaleByPowerOfTen(exponent + 1 - digits.precision());
        yield Real.of(random.nextInt(4) == 0 ? size.negate() : size);
      }
    };
  }

  @Test
  void theLongestWrittenDecimalStaysRational() {
    BigDecimal longest = new BigDecimal("-1." + "7".repeat(11_999) + "e-4000");
    assertReadsBack(Real.of(longest));
    assertReadsBack(Real.of(new BigDecimal(BigInteger.TWO.pow(39_000), 15_000)));
  }

  /** Its text spells a third as a quotient, which must not count against the limits. */
  @Test
  void aNumberAtTheLimitsOfDepthAndOperationsReadsBack() {
    Real third = Real.ratio(1, 3);
    for (int i = 0; i < 63; i++) {
      third = third.add(Real.of(0));
    }
    Real deep = Real.PI;
    for (int i = 0; i < 200; i++) {
      deep = deep.add(third);
    }
    assertReadsBack(deep);
    Real wide = Real.PI;
    for (int i = 0; i < 99; i++) {
      Real term = Real.PI;
      for (int j = 0; j < 100; j++) {
        term = term.add(third);
      }
      wide = wide.add(term);
    }
    assertReadsBack(wide);
  }

  @Test
  void aTruncationOfTheMostWeightsReadsBack() {
    double[] weights = new double[1 << 20];
    weights[7] = 1;
    String text = "truncate(" + Distributions.categorical(weights) + ", low=7, high=7)";
    assertThat(Vectors.fresh(text).lowerBound()).contains(BigInteger.valueOf(7));
  }
}
