package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.Vectors;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.grid.DoubleGrid;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doubles, labels, other parameters and points, as a program meets them. */
class EverydayLawsTest {
  private static Sampler sampler() {
    return Sampler.seeded(7, "everyday", "key");
  }

  private static void assertSameStream(Distribution law, Distribution plain) {
    Sampler actual = sampler();
    Sampler expected = sampler();
    for (int i = 0; i < 200; i++) {
      assertThat(actual.drawValue(law))
          .as("%s", law)
          .isEqualByComparingTo(expected.drawValue(plain));
    }
    assertThat(actual.state()).isEqualTo(expected.state());
  }

  @Test
  void anIntegerDrawRefusesTheDoublesAndChangesNothing() {
    Sampler sampler = sampler();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampler.draw(Distributions.normal(0, 1)))
        .withMessageContaining("drawDouble");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampler.drawBig(Distributions.normal(0, 1)));
    assertThat(sampler.state()).isEqualTo(sampler().state());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(0, 1)",
        "gamma(0.002, 1)",
        "lognormal(7, 1.2, 0.01)",
        "poisson(3)",
        "geometric(1e-30)"
      })
  void aDoubleATextAndAValueAreTheSameDraw(String text) {
    Distribution law = Vectors.fresh(text);
    Sampler doubles = sampler();
    Sampler texts = sampler();
    Sampler values = sampler();
    for (int i = 0; i < 100; i++) {
      BigDecimal value = values.drawValue(law);
      assertThat(new BigDecimal(texts.drawText(law))).isEqualByComparingTo(value);
      assertThat(doubles.drawDouble(law)).isEqualTo(Double.parseDouble(value.toString()));
    }
  }

  @Test
  void aValuePastTheDoublesCountsAsDrawn() {
    Sampler sampler = sampler();
    assertThatThrownBy(() -> sampler.drawDouble(Vectors.fresh("constant(1e400, step=1e400)")))
        .isInstanceOf(ArithmeticException.class);
    assertThat(sampler.state().draws()).isEqualTo(1);
  }

  @Test
  void aLabelIsAnyTextAndReadsBack() throws Exception {
    List<String> labels = List.of("", "a\"b", "{x} ?", "=1+1,\n", "東京");
    Distribution law = Distributions.categorical(labels, 1, 2, 3, 4, 5);
    for (Distribution same :
        List.of(law, Vectors.fresh(law.toString()), SerialFormTest.copy(law))) {
      Sampler texts = sampler();
      Sampler indexes = sampler();
      for (int i = 0; i < 100; i++) {
        assertThat(texts.drawText(same))
            .isEqualTo(labels.get((int) indexes.draw(Distributions.categorical(1, 2, 3, 4, 5))));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lognormal(mean=7, sd=0.5)             | lognormal(log(49/sqrt(49.25)), sqrt(log(49.25/49)))",
        "gamma(mean=6, sd=2)                   | gamma(9, 2/3)",
        "gamma(2, rate=3)                      | gamma(2, 1/3)",
        "beta(mean=0.25, sd=0.125)             | beta(2.75, 8.25)",
        "exponential(rate=3)                   | exponential(1/3)",
        "negative_binomial(r=1e20, mean=3)     | negative_binomial(1e20, 1e20/(1e20 + 3))",
        "chi_squared(5)                        | gamma(2.5, 2)",
        "student_t(1, 3, 2)                    | cauchy(3, 2)",
        "pert(0, 0.25, 1)                      | beta(2, 4)",
        "generalized_pareto(0, 3, 0)           | exponential(3)",
        "generalized_pareto(2, 0.5, 0.25)      | pareto(4, 2)",
        "generalized_extreme_value(1, 2, 0)    | gumbel(1, 2)",
        "shift(normal(0, 1), 0.3)              | normal(0.3, 1)",
        "clamp(poisson(3), -inf, inf)          | poisson(3)",
        "truncate(normal(0, 1), -inf, 1)       | truncate(normal(0, 1), high=1)",
        "empirical(3, 1, 3, 0)                 | categorical(1, 1, 0, 2)",
        "normal(2.5, 0, step=1)                | constant(3)",
        "normal(-2.5, 0, step=1)               | constant(-2)",
        "gamma(0, 5, step=1)                   | constant(0)",
        "negative_binomial(r=2, mean=0)        | constant(0)"
      })
  void twoSpellingsOfOneLawAreOneStream(String text, String plain) {
    assertSameStream(Vectors.fresh(text), Vectors.fresh(plain));
  }

  @Test
  void aFactoryIsItsText() {
    assertSameStream(
        Distributions.negativeBinomialByMean(1e20, 3),
        Vectors.fresh("negative_binomial(r=1e20, mean=3)"));
    assertSameStream(
        Distributions.lognormalByMean(7, 0.5, 0.01),
        Vectors.fresh("lognormal(mean=7, sd=0.5, step=0.01)"));
    assertSameStream(Distributions.gammaByRate(2, 3), Vectors.fresh("gamma(2, rate=3)"));
    assertSameStream(Distributions.betaByMean(0.3, 0.1), Vectors.fresh("beta(mean=0.3, sd=0.1)"));
    assertSameStream(
        Distributions.clamp(Distributions.normal(0, 1), 0, Double.POSITIVE_INFINITY),
        Vectors.fresh("clamp(normal(0, 1), low=0)"));
    assertSameStream(
        Distributions.shift(Distributions.poisson(3), -2), Vectors.fresh("shift(poisson(3), -2)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(0.1, 0) | 0.1", "lognormal(0, 0) | 1", "lognormal(mean=7, sd=0) | 7",
            "gamma(mean=1/3, sd=0) | 0.3333333333333333",
        "beta(mean=0.2, sd=0) | 0.2", "exponential(0) | 0",
            "uniform_real(1/7, 1/7) | 0.14285714285714285", "pert(2, 2, 2) | 2",
        "triangular(2, 2, 2, step=0.5) | 2.0", "student_t(3, -4, 0) | -4",
            "shift(laplace(1, 0), 0.5) | 1.5", "cauchy(1e23, 0) | 1.0000000000000001e23"
      })
  void noSpreadIsAConstant(String text, String value) {
    assertThat(sampler().drawText(Vectors.fresh(text))).isEqualTo(value);
  }

  /** Far beyond any draw, a tail still has all the digits that are asked for. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform_real(0, 1) | 1e-300 | 0.9999999999999999",
        "triangular(-1, 0, 0) | -0.9999999999999999 | -1e-300",
        "pert(-1, -0.5, 0) | -0.9999999999999999 | -1e-300",
        "laplace(0, 1) | -1e9 | 1e9",
        "logistic(0, 1) | -1e9 | 1e9",
        "cauchy(0, 1) | -1e300 | 1e300",
        "gumbel(0, 1) | -20 | 1e9",
        "student_t(2.5) | -1e300 | 1e300",
        "chi_squared(3) | 1e-300 | 1e9",
        "fisher_f(3, 7) | 1e-300 | 1e300",
        "inverse_gaussian(1, 3) | 1e-9 | 1e9",
        "generalized_pareto(0, 1, 0.3) | 1e-300 | 1e300",
        "generalized_extreme_value(0, 1, 0.2) | -4.9 | 1e300",
        "normal(0, 1) | -1e5 | 1e5",
        "exponential(1) | 5e-324 | 1e9"
      })
  void bothTailsHaveRelativePrecision(String text, double low, double high) {
    Distribution law = Vectors.fresh(text);
    assertThat(law.cdf(BigInteger.valueOf(DoubleGrid.ordinal(low)), 200).accuracy())
        .isGreaterThan(120);
    assertThat(law.survival(BigInteger.valueOf(DoubleGrid.ordinal(high)), 200).accuracy())
        .isGreaterThan(120);
  }

  @Test
  void ranksGiveTheStreamOfTheValuesThemselves() {
    Distribution law =
        Distributions.empirical(
            new Random(1).doubles(300, -1e6, 1e6).map(v -> Math.rint(v) / 100).toArray());
    for (int key = 0; key < 150; key++) {
      // With this epsilon, about one draw in a hundred needs the literal search.
      Sampler fast = Sampler.builder().seed(Seed.of(key)).epsilon(1).build();
      Sampler literal = Sampler.builder().seed(Seed.of(key)).epsilon(1).build();
      Oracle oracle = new Oracle(law, false);
      for (int i = 0; i < 20; i++) {
        assertThat(fast.drawBig(law)).isEqualTo(literal.drawLiterally(oracle));
      }
      assertThat(fast.state()).isEqualTo(literal.state());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17, 64, 300})
  void aWeightedChoiceIsItsCategoricals(int count) {
    Random random = new Random(count);
    double[] weights =
        random.doubles(count).map(u -> count == 64 ? Math.pow(10, 600 * u - 300) : u).toArray();
    Sampler fast = sampler();
    long[] chosen = fast.weightedChoose(count, weights);
    Sampler plain = sampler();
    for (long index : chosen) {
      assertThat(plain.draw(Distributions.categorical(weights))).isEqualTo(index);
      weights[(int) index] = 0;
    }
    assertThat(fast.state()).isEqualTo(plain.state());
  }
}
