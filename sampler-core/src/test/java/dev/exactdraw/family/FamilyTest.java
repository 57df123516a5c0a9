package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.RandomLaws;
import dev.exactdraw.Sampler;
import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.DecimalCdf;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Formula;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties that every family must have, at random parameters. */
class FamilyTest {
  private static BigInteger big(long x) {
    return BigInteger.valueOf(x);
  }

  @ParameterizedTest
  @MethodSource("dev.exactdraw.RandomLaws#shapes")
  void enclosuresAreConsistent(String shape) throws Exception {
    Random random = new Random(shape.hashCode() + 1);
    for (int i = 0; i < 4 * RandomLaws.EFFORT; i++) {
      String text = RandomLaws.fill(shape, random);
      Distribution law = Vectors.fresh(text);
      BigInteger x = RandomLaws.point(law, random);
      String what = text + " at " + x;
      int bits = random.nextInt(24, 200);
      Ball cdf = law.cdf(x, bits);
      Ball finer = law.cdf(x, bits + 100);
      RandomLaws.assertOverlap(cdf, finer, what);
      RandomLaws.assertOverlap(finer, law.survival(x, bits).complement(), what);
      assertThat(cdf.radiusMagnitude()).as("radius of %s", what).isLessThan(16 - bits);
      assertThat(law.cdf(x.add(BigInteger.ONE), bits + 100).subtract(finer).isNegative())
          .as("%s falls", what)
          .isFalse();

      List<BigInteger> values = values(law);
      assertThat(values).as(text).allMatch(law::canGive);
      assertThat(values(Vectors.fresh(law.toString())))
          .as("printed form of %s", text)
          .isEqualTo(values);
      assertThat(values(SerialFormTest.copy(law)))
          .as("serialized form of %s", text)
          .isEqualTo(values);
    }
  }

  private static List<BigInteger> values(Distribution law) {
    Sampler sampler = Sampler.seeded(1, "family", "key");
    return List.of(sampler.drawOnGrid(law), sampler.drawOnGrid(law));
  }

  @Test
  void identitiesHold() {
    Random random = new Random(3);
    for (int i = 0; i < 12 * RandomLaws.EFFORT; i++) {
      String p = RandomLaws.fill("%p", random);
      long n = Long.parseLong(RandomLaws.fill("%N", random));
      Distribution binomial = Vectors.fresh("binomial(" + n + ", " + p + ")");
      BigInteger x = RandomLaws.point(binomial, random);
      Distribution mirror = Vectors.fresh("binomial(" + n + ", 1 - " + p + ")");
      RandomLaws.assertOverlap(
          binomial.cdf(x, 150), mirror.survival(big(n - 1).subtract(x), 150), binomial);

      Distribution poisson = Vectors.fresh("poisson(" + n + ".5)");
      x = RandomLaws.point(poisson, random);
      RandomLaws.assertOverlap(
          poisson.cdf(x, 150),
          Vectors.fresh("gamma(1 + " + x + ", 1, step=1)").survival(big(n), 150),
          poisson);

      Distribution geometric = Vectors.fresh("geometric(" + p + ")");
      x = RandomLaws.point(geometric, random);
      RandomLaws.assertOverlap(
          geometric.survival(x, 150),
          Vectors.fresh("negative_binomial(1, " + p + ")").survival(x, 150),
          geometric);

      x = big(random.nextLong(n + 1));
      Ball uniform = Distributions.uniform(0, n).cdf(x, 150);
      RandomLaws.assertOverlap(
          uniform, Distributions.betaBinomial(n, 1, 1).cdf(x, 100), "beta_binomial of " + n);
      RandomLaws.assertOverlap(
          uniform, Distributions.zipf(n + 1, 0).cdf(x.add(BigInteger.ONE), 150), "zipf of " + n);
    }
  }

  /** The masses of a run of values, added one by one, against the methods for large parameters. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "poisson(3e5)                      | 298000 | 3e5/({x}+1)",
        "binomial(1e6, 0.3)                | 297000 | (1e6-{x})/({x}+1)*3/7",
        "negative_binomial(50000.5, 0.4)   | 74000  | ({x}+50000.5)/({x}+1)*0.6",
        "hypergeometric(1e9, 4e8, 1e7)     | 3999000| (4e8-{x})*(1e7-{x})/({x}+1)/(5.9e8+{x}+1)",
        "beta_binomial(1e5, 0.5, 2.5)      | 100    | (1e5-{x})*({x}+0.5)/({x}+1)/(1e5-{x}+1.5)",
        "beta_binomial(1e5, 3000, 1e4)     | 21000  | (1e5-{x})*({x}+3000)/({x}+1)/(1e5-{x}+9999)",
        "discrete_gaussian(0.3, 500)       | -2000  | exp(-(2*{x}+0.4)/500000)",
        "discrete_gaussian(0.3, 12)        | -90    | exp(-(2*{x}+0.4)/288)",
        "logarithmic(0.9999)               | 3      | 0.9999*{x}/({x}+1)",
        "zipf(1e9, 1)                      | 5      | {x}/({x}+1)"
      })
  void largeSumsEqualTheirTerms(String text, long from, String ratio) {
    Distribution law = Vectors.fresh(text);
    Formula next = Formula.parse(ratio);
    Ball term = law.mass(big(from), big(from), 160);
    Ball sum = term;
    for (long x = from; x < from + 4000; x++) {
      term = term.multiply(next.bind(Real.of(x)).enclose(160));
      sum = sum.add(term);
    }
    assertThat(sum.accuracy()).isGreaterThan(110);
    RandomLaws.assertOverlap(sum, law.mass(big(from), big(from + 4000), 160), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "categorical(0, 1, 0, 1e-3, 0)                           | 1 3",
        "softmax(-inf, 1, -inf, 2)                               | 1 3",
        "mixture(1, constant(-5), 0, poisson(2), 1, constant(9)) | -5 9",
        "truncate(categorical(1, 0, 1e-900, 1e-900, 0, 1), 1, 4) | 2 3",
        "truncate(mixture(1, uniform(0, 3), 1, poisson(1e6), 1e-999, uniform(8, 9)), 5, 20) | 8 9",
        "hypergeometric(10, 9, 5)                                | 4 5",
        "mixture(1, constant(2.5), 1, constant(0.5, step=0.5))   | 1 5"
      })
  void aValueOfMassZeroIsNeverDrawn(String text, String possible) {
    LongStream values = Sampler.seeded(3, "zero", "key").longs(Vectors.fresh(text)).limit(20_000);
    assertThat(values.distinct().sorted().mapToObj(Long::toString))
        .containsExactly(possible.split(" "));
  }

  /** So wide that neighbouring masses differ only far beyond the precision asked for. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "discrete_gaussian(0.5, 1e300)             | 0",
        "hypergeometric(2^256, 2^255, 2^255 - 1)   | 2^254 - 1",
        "beta_binomial(2^200 - 1, 2^199, 2^199)    | 2^199 - 1",
        "binomial(2^256 - 1, 0.5)                  | 2^255 - 1"
      })
  void aHugeSymmetricLawHasHalfItsMassBelowItsCentre(String text, String centre) {
    Ball half = Vectors.fresh(text).cdf(Formula.parse(centre).bind().toInteger().orElseThrow(), 64);
    RandomLaws.assertOverlap(half, Ball.of(1, 64).scaleByTwo(-1), text);
    assertThat(half.accuracy()).isGreaterThan(55);
  }

  @Test
  void aMillionWeights() {
    double[] weights = new double[1_000_000];
    Arrays.setAll(weights, i -> 0.1);
    Sampler categorical = Sampler.seeded(4, "weights", "key");
    Sampler uniform = Sampler.seeded(4, "weights", "key");
    assertThat(categorical.longs(Distributions.categorical(weights)).limit(1000).toArray())
        .isEqualTo(uniform.longs(Distributions.uniform(0, 999_999)).limit(1000).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bernoulli(0.25)      | 0     | 3  | 0.750",
        "bernoulli(0.25)      | 1     | 3  | 1.00",
        "bernoulli(0.25)      | -1    | 3  | 0",
        "bernoulli(1e-9)      | 0     | 4  | 1.000",
        "poisson(1)           | 0     | 17 | 0.36787944117144232",
        "poisson(1000)        | 0     | 5  | 5.0760e-435",
        "poisson(1e12)        | 0     | 3  | 5.60e-434294481904"
      })
  void decimalCdf(String text, long x, int digits, String expected) {
    assertThat(DecimalCdf.format(Vectors.fresh(text), big(x), digits)).isEqualTo(expected);
  }
}
