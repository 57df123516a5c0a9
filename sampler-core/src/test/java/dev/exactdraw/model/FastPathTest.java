package dev.exactdraw.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The evaluator and the reactor against a plain reading of the definition. */
class FastPathTest {
  private static final int MODELS = Integer.getInteger("models", 1500);

  @Test
  void assignmentsAgree() {
    RandomModels models = new RandomModels(1);
    long finished =
        IntStream.range(0, MODELS).filter(i -> agrees(models.assignments(), Key.of(i))).count();
    assertThat(finished).isGreaterThan(MODELS * 3L / 4);
  }

  @Test
  void reactionsAgree() {
    RandomModels models = new RandomModels(2);
    long finished =
        IntStream.range(0, MODELS / 10).filter(i -> agrees(models.reactions(), Key.of(i))).count();
    assertThat(finished).isGreaterThan(MODELS / 10 * 3L / 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x -> 2 x; 4 * x",
        "x -> ; 1e30|y -> ; y",
        "-> x; 4|-> y; 4",
        "-> x; 2^floor(x / 4) * (x < 30)",
        "x -> ; 1e-390|y -> ; 1e-200",
        "y -> x; y * (1 - x / 11.000000000001)"
      })
  void reactionsAgreeWhereDoublesCannotDecide(String reactions) {
    for (int i = 0; i < 10; i++) {
      assertThat(agrees("x = 1\ny = 10\nreactions:\n" + reactions.replace('|', '\n'), Key.of(i)))
          .isTrue();
    }
  }

  /** Returns false if the plain reading fails, and fails if the two differ. */
  private static boolean agrees(String text, Key key) {
    List<Map<String, BigDecimal>> expected = new ArrayList<>();
    try {
      PlainRun plain = new PlainRun(text, Real.ratio(1, 3), key);
      for (int step = 0; step < 3; step++) {
        plain.step();
        expected.add(Map.copyOf(plain.variables));
      }
    } catch (IllegalArgumentException e) {
      return false;
    }
    ModelRun run = Model.parse(text).withDt("1/3").start(Seed.of(1), "test", key, 0, Map.of());
    for (Map<String, BigDecimal> variables : expected) {
      run.step();
      variables.forEach(
          (name, value) ->
              assertThat(run.text(name))
                  .as("%s in %s", name, text)
                  .isEqualTo(value.stripTrailingZeros().toPlainString()));
    }
    return true;
  }
}
