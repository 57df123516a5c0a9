package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.Vectors;
import dev.exactdraw.compound.CompoundDraw;
import dev.exactdraw.distribution.DecimalCdf;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.real.Real;
import dev.exactdraw.step.Tier;
import dev.exactdraw.text.Formula;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A law at the edge of the limits is either refused when it is made, or right. */
class ExtremeParametersTest {
  private static Sampler sampler() {
    return Sampler.seeded(1, "extreme", "key");
  }

  private static Real real(String text) {
    return Formula.parse(text).bind();
  }

  private static Real[] reals(int count, IntFunction<Real> weight) {
    return IntStream.rangeClosed(1, count).mapToObj(weight).toArray(Real[]::new);
  }

  private static void assertSameStream(Distribution law, Distribution plain) {
    Sampler actual = sampler();
    Sampler expected = sampler();
    assertThat(actual.longs(law).limit(100).toArray())
        .isEqualTo(expected.longs(plain).limit(100).toArray());
    assertThat(actual.state()).isEqualTo(expected.state());
    BigInteger x = sampler().drawBig(plain);
    assertThat(new Oracle(law, false).phi(x, 300)).isEqualTo(plain.phi(x, 300));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "binomial(10, exp(-1e20))                              | constant(0)",
        "binomial(2^256, exp(-1e4000))                         | constant(0)",
        "binomial(10, 1 - exp(-1e20))                          | constant(10)",
        "geometric(1 - exp(-1e20))                             | constant(0)",
        "negative_binomial(2.5, 1 - exp(-1e20))                | constant(0)",
        "poisson(exp(-1e20))                                   | constant(0)",
        "bernoulli(1 - exp(-1e20))                             | constant(1)",
        "zipf(6, exp(-1e20))                                   | uniform(1, 6)",
        "categorical(exp(-1e20), exp(-1e15))                   | constant(1)",
        "categorical(exp(-1e17), 3*exp(-1e17))                 | bernoulli(0.75)",
        "mixture(exp(-1e20), poisson(3))                       | poisson(3)",
        "mixture(exp(-1e20), constant(4), exp(-1e21), constant(4))  | constant(4)",
        "mixture(1, categorical(0, exp(-1e20)), 3, constant(0))     | bernoulli(0.25)"
      })
  void aProbabilityTooSmallToResolveStillGivesItsStream(String text, String plain) {
    assertSameStream(Vectors.fresh(text), Vectors.fresh(plain));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "categorical(exp(-1e20), exp(-1e20))",
        "categorical(exp(-1e17), 0, exp(-1e20))",
        "mixture(exp(-1e20), poisson(1), exp(-1e20), poisson(2))",
        "multinomial(10, 1, exp(-1e20), exp(-1e20))"
      })
  void weightsThatCannotBeComparedAreRefusedWithTheLimit(String text) {
    Function<String, Object> parse =
        CompoundDraw.isCompound(text) ? CompoundDraw::parse : Distributions::parse;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse.apply(text))
        .withMessageContainingAll("is exp(-100000000000000000000)", "10^-(10^16)", "at character");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(-3000)", "1e-3000^3", "1e3000", "exp(-1e15)"})
  void weightsPastTheRangeOfDoublesGiveTheStreamOfTheirRatiosOnWords(String scale) {
    Real[] plain = reals(50, Real::of);
    Real[] scaled = reals(50, i -> Real.of(i).multiply(real(scale)));
    Distribution[] parts =
        IntStream.range(0, 50).mapToObj(Distributions::constant).toArray(Distribution[]::new);
    for (Distribution law :
        List.of(Distributions.categorical(scaled), Distributions.mixture(scaled, parts))) {
      Sampler sampler = sampler();
      sampler.fill(law, new long[50]);
      assertThat(sampler.settledBy(Tier.DOUBLE_DOUBLE)).isGreaterThan(45);
      assertSameStream(law, Distributions.categorical(plain));
    }
    assertThat(sampler().multinomial(1_000_000, scaled))
        .isEqualTo(sampler().multinomial(1_000_000, plain));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "multinomial(10, 1, exp(-3000))           | [10, 0]",
        "multinomial(10, exp(-3000), 1, 0)        | [0, 10, 0]",
        "multinomial(10, exp(-1e20), 1, exp(-1e20)) | [0, 10, 0]",
        "multinomial(10, 1e-3000^3, 9e4000, 0)    | [0, 10, 0]"
      })
  void aMultinomialTakesVeryUnequalWeights(String text, String counts) {
    assertThat(CompoundDraw.parse(text).draw(sampler()::drawBig)).hasToString(counts);
  }

  /** The definition, with each share in the closed form that the geometric series has. */
  @Test
  void aMultinomialTakesThousandsOfIrrationalWeights() {
    int count = 6000;
    Sampler definition = sampler();
    long[] expected = new long[count];
    long left = 1_000_000;
    for (int i = 0; i < count - 1 && left > 0; i++) {
      Real share = real("(1 - exp(-1/1000)) / (1 - exp(-" + (count - i) + "/1000))");
      expected[i] = definition.draw(Distributions.binomial(left, share));
      left -= expected[i];
    }
    expected[count - 1] = left;
    assertThat(sampler().multinomial(1_000_000, reals(count, i -> Real.ratio(-i, 1000).exp())))
        .isEqualTo(expected);
  }

  /** The first count is binomial(n, 1 / H(30000)), and that share is a mass of Zipf's law. */
  @Test
  void aMultinomialTakesWeightsWhoseExactSumIsVeryLong() {
    long[] counts = sampler().multinomial(1_000_000, reals(30_000, i -> Real.ratio(1, i)));
    BigInteger share = Distributions.zipf(30_000, 1).cdf(BigInteger.ONE, 300).floor(256);
    Distribution first = Vectors.fresh("binomial(1e6, " + share + " / 2^256)");
    assertThat(counts[0]).isEqualTo(sampler().draw(first));
    assertThat(Arrays.stream(counts).sum()).isEqualTo(1_000_000);
  }

  @Test
  void aParameterAtTheLimitOfDepthIsNotRefusedForWhatIsDerivedFromIt() {
    String half = "(pi/pi/2" + " + 0".repeat(198) + ")";
    for (String shape :
        List.of("bernoulli(%s)", "binomial(5, %s)", "zipf(9, %s)", "pareto(3, %s, step=0.1)")) {
      assertSameStream(Vectors.fresh(shape.formatted(half)), Vectors.fresh(shape.formatted("0.5")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pareto(1, 1e3000, step=1e-1500)        | 4500",
        "pareto(1, 1e2000*(pi/pi), step=1)      | 2000"
      })
  void aParetoLawStartsAtItsScaleHoweverManyStepsThatIs(String text, int digits) {
    Distribution law = Vectors.fresh(text);
    BigInteger start = BigInteger.TEN.pow(digits);
    assertThat(law.lowerBound()).contains(start);
    assertThat(DecimalCdf.format(law, start.shiftLeft(2), 5)).isEqualTo("0.75000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pareto(1, 1e3000, step=1e-3000)          | step is 1e-3000, which would make values pass",
        "pareto(1, pi/pi/2, step=1)               | scale must be clear of half a step",
        "mixture(1, constant(1e-3000^3), 1, poisson(1)) | must be a multiple of the step, 1",
        "zeta(-9.99e4000 - 0.00999e4000)          | s must be above 1",
        "multinomial(10, 9e4000, 9e4000, -1)      | w2 must be at least 0, but is -1"
      })
  void aRefusalNamesWhatWasWritten(String text, String message) {
    Function<String, Object> parse =
        CompoundDraw.isCompound(text) ? CompoundDraw::parse : Distributions::parse;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse.apply(text))
        .withMessageContaining(message);
  }
}
