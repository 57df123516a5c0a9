package dev.exactdraw.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.exactdraw.Distributions;
import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal leads to the law that was meant. */
class AdviceTest {
  private static String refusal(String text) {
    return catchThrowableOfType(IllegalArgumentException.class, () -> Distributions.parse(text))
        .getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gaussian(0, 1)                  | it is called 'normal' here",
        "rnorm(0, 1)                     | it is called 'normal' here",
        "ChiSquaredDistribution(3)       | it is called 'chi_squared' here",
        "runif(0, 1)                     | it is called 'uniform_real' here",
        "poison(3)                       | did you mean 'poisson'?",
        "banana(3)                       | 'exactdraw list' prints",
        "exponential(lambda=2)           | it is called 'rate' here",
        "exponential(scale=2)            | it is called 'mean' here",
        "poisson(lam=2)                  | it is called 'mean' here",
        "poisson(banana=2)               | see 'exactdraw list poisson'",
        "lognormal(mean=7, sigma=0.5)    | NumPy's mean is that of their logarithm",
        "gamma(2, loc=1)                 | shift(law, by)",
        "uniform(0, 0.5)                 | uniform_real",
        "uniform(0, 1, 0.01)             | uniform_real",
        "uniform(0, 1, step=0.01)        | uniform_real",
        "categorical(sunny=5, rainy=4)   | categorical(\"sunny\": 5",
        "categorical(\"a\": 1, 2)      | either all weights have a label, or none",
        "truncate(categorical(\"a\": 1), 0) | label",
        "triangular(0, 5, 3)             | high must be at least mode, 5, but is 3",
        "student_t(0)                    | df must be above 0, but is 0",
        "normal(0, -1)                   | sd must be at least 0, but is -1",
        "beta(mean=0.5, sd=0.5)          | but is 0.5",
        "normal(0, 1e308)                | double",
        "student_t(0.01)                 | double",
        "empirical(1/3)                  | v0 must be a terminating decimal",
        "shift(poisson(3), 0.5)          | by must be a multiple of the step, 1, but is 0.5",
        "clamp(poisson(3), 0.2, 0.8)     | holds no multiple of 1",
        "mixture(1, normal(0, 1), 1, poisson(3)) | step"
      })
  void saysWhatToWrite(String text, String advice) {
    assertThat(refusal(text)).contains(advice);
  }

  @Test
  void everyForeignNameLeadsToOneOfOurs() throws IOException {
    Family family = null;
    for (String line :
        Files.readAllLines(Path.of("src/main/resources/dev/exactdraw/grammar/foreign-names.txt"))) {
      String[] sides = line.strip().split(" <- ");
      if (line.matches("\\w+ <- .*")) {
        family = Catalogue.BUILT_IN.byName().get(sides[0]);
        for (String name : sides[1].split(" ")) {
          assertThat(Catalogue.BUILT_IN.explainUnknown(name))
              .contains("it is called '" + family.name() + "' here");
        }
      } else if (line.matches("  \\w+ <- .*")) {
        for (String name : sides[1].split(" ")) {
          assertThat(refusal(family.name() + "(" + name + "=1)"))
              .contains("it is called '" + sides[0] + "' here");
        }
        assertThat(String.join(" ", family.calls())).containsPattern("\\b" + sides[0] + "\\b");
      }
    }
    assertThat(family).isNotNull();
  }
}
