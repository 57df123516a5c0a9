package dev.exactdraw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  private static ModelRun start(String text) {
    return Model.parse(text.replace('~', '\n'))
        .start(Seed.of(1), "test", Key.of("Alder"), 7, Map.of("c", 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x = y + 1~y = 2 | 1 | 5 | 'y' is read before it has a value
          x = 1~step:~y = 2~reactions:~x -> ; y | 5 | 8 | 'y' is read before it has a value
          X = 1~y = x | 2 | 5 | unknown name 'x': did you mean 'X'?
          x = "a" + 1 | 1 | 5 | this is a text
          x = "a" < "b" | 1 | 5 | this is a text
          x = 1~y = x == "a" | 2 | 7 | compares a text with a number
          x = 1~x = "a" | 2 | 1 | 'x' holds numbers
          x = if(1, "a", 2) | 1 | 16 | both branches
          shared x = {c} | 1 | 12 | cannot use a column
          y = 1~shared x = y | 2 | 12 | 'y', which is not shared
          shared x = 1~x = 2 | 2 | 1 | every assignment to 'x' is shared
          shared x = 1~reactions:~x -> ; 1 | 3 | 1 | 'x' is shared
          x = 1~reactions:~x -> ; poisson(3) | 3 | 8 | a rate cannot make a draw
          x = 1~reactions:~-> x; -2 | 3 | 7 | at least 0, but is -2
          x = 1~reactions:~x -> 0; 1 | 3 | 6 | leave the side empty
          x = 1~x -> ; 1 | 2 | 1 | must stand in the section 'reactions:'
          x = 1~reactions:~x = 2 | 3 | 1 | an assignment must stand in
          x = 0 < {c} < 1 | 1 | 13 | do not chain
          x = clamp({c}, 0, 1) | 1 | 11 | use min and max
          x = shift(categorical("a": {c}), 1) | 1 | 11 | labels
          x = poison(3) | 1 | 5 | did you mean 'poisson'?
          x = normal(1) | 1 | 5 | sd is missing
          x = bernoulli(3 / 2) | 1 | 17 | must be from 0 to 1, but is 1.5
          param p = 0~x = {c} + 1 / p | 2 | 13 | division by zero
          x = floor(exp(log(2))) | 1 | 5 | assign the number to a variable first
          x = bernoulli(exp(1) / exp(1)) | 1 | 22 | assign the number to a variable first
          x = sum(1e18, 1) | 1 | 5 | past the limit of 10000000 terms
          x = poisson(3~y = 2 | 2 | 1 | bracket of line 1 is still open
          x = 1 && 2 | 1 | 7 | Write 'and'
          if x > 3: | 1 | 1 | no blocks
          time = 3 | 1 | 1 | cannot name a variable
          param a = b~param b = 1~x = a | 1 | 11 | only the params before it
          param a = time~x = a | 1 | 11 | a param is a constant
          param a = 1~a = 2 | 2 | 1 | cannot be assigned to
          a = 1 + multinomial(10, 1) | 1 | 9 | stands alone
          x = 1~output x, x | 2 | 11 | already has a column
          Step: | 1 | 1 | unknown section
          """)
  void aMistakeIsFoundOnLoadingAndMarked(String text, int line, int column, String problem) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> start(text))
        .withMessageStartingWith("the model, line " + line + ": ")
        .withMessageContaining(problem)
        .withMessageEndingWith(
            "\n    " + text.split("~")[line - 1] + "\n    " + " ".repeat(column - 1) + "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p = 0~step:~p = p + 0.4~x = bernoulli(p * {c} / 3) | 4 | but is 1.2 | time 3, with p = 1.2, {c} = 3
          x = 5~reactions:~-> x; 5.5 - x | 3 | at least 0, but is -0.5 | with x = 6
          x = 1~reactions:~x -> ; 0~step:~x = x / 2 | 3 | whole number from 0 | time 1, with x = 0.5
          x = 2~step:~x = x * x | 3 | past the limits for a number | time 14
          n = 1~step:~n = 9999~x = sum(n, sum(n * 2000, 0)) | 4 | past the limit of 10000000 terms | n = 9999
          x = 1~reactions:~x -> 2 x; 1e100^x | 3 | too large for one step | with x = 2
          """)
  void aFaultNamesItsRunAndItsValues(String text, int line, String problem, String values) {
    ModelRun run = start(text);
    assertThatIllegalStateException()
        .isThrownBy(() -> IntStream.range(0, 100).forEach(i -> run.step()))
        .withMessageContainingAll(
            "line " + line + ": ", problem, "key 'Alder', replicate 7", values);
    assertThatIllegalStateException().isThrownBy(run::step).withMessageContaining("cannot go on");
  }

  @Test
  void tooManyEventsStop() {
    ModelRun run =
        Model.parse("x = 0\nreactions:\n-> x; 1e9")
            .start(Seed.of(1), "test", BigDecimal.ONE, Key.of(0), 0, Map.of());
    assertThatIllegalStateException()
        .isThrownBy(run::step)
        .withMessageContaining("limit of 30000000 events in one step");
  }

  @Test
  void whatIsNotReachedIsNoMistake() {
    ModelRun run =
        start("x = if({c} > 5, 1/0, 2) + (0 and log(0)) + (1 or bernoulli(2)) + sum(0, 1/0)");
    assertThat(run.text("x")).isEqualTo("3");
  }

  @Test
  void aParamCanMendAConstant() {
    Model model = Model.parse("param p = 2\nx = bernoulli(p)").withParam("p", "1");
    assertThat(model.start(Seed.of(1), "test", Key.of(0), 0, Map.of()).text("x")).isEqualTo("1");
  }

  @Test
  void sizesAndExtremesNeedNoDecision() {
    ModelRun run =
        start("a = abs(exp(log(2)) - 2)~b = max(exp(log(2)), 2)~c = min(3, sqrt(2)^2, 2)");
    assertThat(List.of(run.text("a"), run.text("b"), run.text("c"))).containsExactly("0", "2", "2");
  }

  /** Whatever is typed is run, or refused with its place. */
  @Test
  void noTextBreaksTheParser() {
    List<String> pieces =
        new ArrayList<>(
            List.of(
                "( ) , = -> ; : \" { } # ^ - ? . e 9 1e9999 inf not shared param output step reactions if sum mixture truncate multinomial x é \0 \uffff \ud800"
                    .split(" ")));
    pieces.addAll(
        List.of(
            "\n",
            "\r",
            " ",
            "(".repeat(5000),
            "not ".repeat(5000),
            "+1".repeat(5000),
            "-".repeat(5000)));
    SplittableRandom random = new SplittableRandom(1);
    RandomModels models = new RandomModels(4);
    int refused = 0;
    for (int i = 0; i < 6000; i++) {
      StringBuilder text =
          new StringBuilder(i % 2 == 0 ? models.assignments() : models.reactions());
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        Model model = Model.parse(text.toString());
        model.program().checked();
        assertThat(model.definition().lines()).isNotEmpty();
      } catch (IllegalArgumentException e) {
        assertThat(e)
            .as("%s", text)
            .hasMessageStartingWith("the model, line ")
            .hasMessageEndingWith("^");
        refused++;
      }
    }
    assertThat(refused).isBetween(3000, 5900);
  }
}
