package dev.exactdraw.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POISSON( Mean = 3.70 )                  | poisson(3.7)",
        "constant(-2^2)                          | constant(-4)",
        "constant(2^3^2 - 2*3/6)                 | constant(511)",
        "bernoulli(2^-2)                         | bernoulli(0.25)",
        "binomial(p=1/3, n=sqrt(49) + 8^(2/3))   | binomial(11, 1/3)",
        "constant(exp(0) + log(1) + 0*pi + (-1)^1e30) | constant(2)",
        "bernoulli(1 - exp(-0.3*10/1000))        | bernoulli(1 - exp(-0.003))",
        "poisson(pi/(2/3) - -(1-pi)^2)           | poisson(pi/(2/3) - -(1 - pi)^2)",
        "normal(0, 1, 0.010)                     | normal(0, 1, step=0.01)",
        "truncate(poisson(5), 2)                 | truncate(poisson(5), low=2)",
        "geometric(1E-1000)                      | geometric(1e-1000)",
        "mixture(1, constant(2.5), 1, exponential(1, step=0.5)) | mixture(1, constant(2.5), 1, exponential(1, step=0.5))"
      })
  void printsWhatItRead(String text, String printed) {
    assertThat(Distributions.parse(text)).hasToString(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "poisson(-1)                   | poisson: mean must be at least 0, but is -1 (at character 9",
        "binomial(10, 1.5)             | p must be from 0 to 1, but is 1.5 (at character 14",
        "binomial(2.5, 0.5)            | n must be an integer from 0 to 2^256, but is 2.5",
        "poison(3)                     | did you mean 'poisson'?",
        "poisson(maen=3)               | did you mean 'mean'?",
        "poisson(sqr(3))               | did you mean 'sqrt'?",
        "poisson(count)                | A column is written {count}",
        "poisson(nan)                  | finite number, but is NaN",
        "poisson(-inf)                 | finite number",
        "softmax(1, inf)               | finite number",
        "softmax(-inf)                 | all -inf",
        "poisson(1/0)                  | division by zero",
        "poisson(0^-1)                 | division by zero",
        "poisson(log(-1))              | log must be above 0, but is -1 (at character 9",
        "poisson((-8)^(1/3))           | must be an integer, but is 1/3",
        "categorical(0, 0)             | are all 0",
        "categorical(1, 2, -3)         | w2 must be at least 0, but is -3 (at character 19",
        "truncate(poisson(5), 2.2, 2.8)| holds no value",
        "truncate(categorical(1,0,1), 1, 1) | holds no value",
        "truncate(poisson(5), pi)      | low must be rational",
        "truncate(normal(0,1,1), 1e30) | too little mass",
        "truncate(normal(0,1,1e9), 10) | too little mass",
        "normal(0)                      | sd is missing",
        "normal(0, 1, 1/3)             | terminating decimal",
        "mixture(1, poisson(1), 1, normal(0,1,0.5)) | d1 has step 0.5, but all parts must share one step, here 1 (at character 27",
        "mixture(1, constant(0.3), 1, normal(0,1,0.5)) | multiple of the step",
        "mixture(1, poisson(1), 1)     | found 3 arguments",
        "hypergeometric(10, 11, 2)     | successes must be an integer from 0 to the population, 10, but is 11",
        "bernoulli(pi/pi)              | still open at 4096 bits",
        "poisson(10^10^10)             | past the limits",
        "poisson(exp(exp(exp(9))))     | past the limits",
        "poisson(1e99999999999)        | past the limits",
        "zeta(1.0000000000001)         | tail so heavy",
        "pareto(1e-9, 1, 1)            | tail so heavy",
        "lognormal(0, 1e5, 1)          | tail so heavy",
        "weibull(1e-9, 1, 1)           | tail so heavy",
        "poisson(3                     | expected ',' or ')', but found the end of the text (at character 10",
        "poisson(3) x                  | expected the end of the text",
        "3.7                           | expected a distribution",
        "poisson({count})              | has holes",
        "shuffle(3)                    | gives several values"
      })
  void refusesWithTheCause(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distributions.parse(text))
        .withMessageContaining(message);
  }

  @Test
  void limitsAreStated() {
    assertThat(Distributions.parse("poisson(" + "(".repeat(700) + "1" + ")".repeat(701)))
        .hasToString("poisson(1)");
    assertThat(Distributions.parse("poisson(" + "0.5+".repeat(9999) + "0.5)"))
        .hasToString("poisson(5000)");
    Distribution deep =
        Distributions.parse(
            "truncate(".repeat(150)
                + "poisson("
                + "sqrt(".repeat(150)
                + "2"
                + ")".repeat(151)
                + ", 1)".repeat(150));
    assertThat(Sampler.seeded(1, "s", "k").draw(Distributions.parse(deep.toString()))).isPositive();
    for (String text :
        List.of(
            "poisson(" + "(".repeat(10_000) + "1" + ")".repeat(10_001),
            "poisson(" + "-".repeat(10_000) + "1)",
            "poisson(" + "pi+".repeat(10_000) + "1)",
            "poisson(1" + "0".repeat(1_000_000) + ")",
            "truncate(".repeat(300) + "poisson(1)" + ")".repeat(300),
            "categorical(" + "1,".repeat(3_000_000) + "1)")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Distributions.parse(text))
          .withMessageContaining("limit")
          .matches(e -> e.getMessage().length() < 400);
    }
  }

  @Test
  void javaNamesTheParameterToo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distributions.poisson(Double.NaN))
        .withMessage("poisson: mean must be a finite number, but is NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distributions.categorical(1, Double.POSITIVE_INFINITY))
        .withMessageContaining("w1");
    assertThat(Distributions.normal(0.1, 2e23, 0.5))
        .hasToString("normal(0.1, 200000000000000000000000, step=0.5)");
  }

  @Test
  void templatesTakeNumbers() {
    Template template = Template.parse("mixture(?, constant({a}), ?, poisson(-{ b c }^2 + {a}*9))");
    assertThat(template.names()).containsExactly("?1", "a", "?2", "b c");
    assertThat(template.bind(Real.of(1), Real.of(2), Real.of(3), Real.of(-4)))
        .hasToString("mixture(1, constant(2), 3, poisson(2))");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Template.parse("poisson(1/{a})").bind(Real.of(0)))
        .withMessageContaining("division by zero");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Template.parse("normal({a})"))
        .withMessageContaining("sd is missing");
  }
}
