package dev.exactdraw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  private static final String TEXT =
      """
      # Größen
      param rate = 2.5
      start:
      \tgröße = poisson(rate *   # a comment in a bracket
      \t\t{n})
      step:
      \tsky = categorical("#1 ""sunny""\": 5, "rainy": 4)
      """;

  @TempDir Path folder;

  private static ModelRun start(Model model) {
    return model.start(Seed.of(1), "test", Key.of("a"), 3, Map.of("n", 400));
  }

  private static Sampler streamOf(Key... parts) {
    return Sampler.seeded(Seed.of(1), "test", Key.tuple(parts));
  }

  /** Runs the example of docs/models.md. */
  @Test
  void thePageOfTheManual() throws IOException {
    Path file = Path.of("../examples/models/seir.model");

    Model model = Model.read(file).withParam("lockdown", "1/4");
    ModelRun run = model.start(Seed.of(1), "default", Key.of("18049"), 0, Map.of("TOT_POP", 20737));
    for (int day = 0; day < 120; day++) {
      run.step();
    }
    BigDecimal recovered = run.number("R");

    assertThat(run.time()).isEqualByComparingTo("120");
    assertThat(recovered.add(run.number("S")).add(run.number("E")).add(run.number("I")))
        .isEqualByComparingTo("20737");
    assertThat(recovered).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF",
    "UTF-8, true, CRLF",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-16LE, false, CR",
    "UTF-16BE, false, LF"
  })
  void aFileIsReadAsPeopleSaveIt(String encoding, boolean marked, String lineEnd)
      throws IOException {
    String saved =
        (marked ? "\ufeff" : "")
            + TEXT.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Model model = Model.read(Files.write(folder.resolve("m"), saved.getBytes(encoding)));

    assertThat(model).hasToString(TEXT);
    assertThat(start(model).number("größe").longValueExact())
        .isEqualTo(
            streamOf(Key.of("a"), Key.of(3), Key.of("größe")).draw(Distributions.poisson(1000)));
  }

  @Test
  void anotherEncodingIsRefusedOutsideComments() throws IOException {
    Path file =
        Files.write(
            folder.resolve("m"),
            "# café\nx = 1\ny = \"café\"".getBytes(StandardCharsets.ISO_8859_1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Model.read(file))
        .withMessageContaining(file + ", line 3: this is not UTF-8");
  }

  @Test
  void aVariableHasNoValueBeforeItsStep() {
    ModelRun run = start(Model.parse(TEXT));
    assertThat(run.text("sky")).isEmpty();
    run.step();
    assertThat(run.text("sky")).isIn("#1 \"sunny\"", "rainy");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.number("sky"))
        .withMessage("sky holds texts, not numbers");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.text("Sky"))
        .withMessageContaining("It has größe, sky");
  }

  @Test
  void aLawsArgumentsAreDrawnInTheOrderWritten() {
    ModelRun run =
        start(Model.parse("shared x = uniform(high=1000 + poisson(900), low=poisson(20))"));
    Sampler stream = streamOf(Key.of(3), Key.of("x"));
    long high = 1000 + stream.draw(Distributions.poisson(900));
    long low = stream.draw(Distributions.poisson(20));
    assertThat(run.number("x").longValueExact())
        .isEqualTo(stream.draw(Distributions.uniform(low, high)));
  }

  @Test
  void refusedColumnsChangeNothing() {
    Model model = Model.parse("step:\nx = poisson({n})");
    ModelRun run = start(model);
    for (Object bad : List.of("many", Double.NaN, 0.1f, "1e9999")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> run.step(Map.of("n", bad)))
          .withMessageContaining("line 2: the column 'n'");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.step(Map.of("N", 1)))
        .withMessageContaining("Those given are [N]");
    run.step(Map.of("n", 0.1e4));
    assertThat(run.time()).isEqualByComparingTo("1");
    assertThat(run.number("x").longValueExact())
        .isEqualTo(streamOf(Key.of("a"), Key.of(3), Key.of("x")).draw(Distributions.poisson(1000)));
  }

  @Test
  void paramsAndDtAreChecked() {
    Model model =
        Model.parse("param beta = 1\nparam plan = \"a\"\nx = beta * (plan == \"b c\") * dt");
    assertThat(
            start(model.withParam("plan", "b c").withParam("beta", "2/3").withDt("1.5")).text("x"))
        .isEqualTo("1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.withParam("bta", "1"))
        .withMessageContaining("did you mean 'beta'?");
    for (String bad : List.of("", "x", "poisson(1)", "1\nx = 2", "\"a\"", "1/0", "0,5")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> model.withParam("beta", bad))
          .withMessageStartingWith("beta must be a");
    }
    for (String bad : List.of("0", "-1", "pi", "\"a\"")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> model.withDt(bad))
          .withMessageContaining("rational above 0");
    }
  }

  /** Checkpoints store these lines. */
  @Test
  void theStoredFormKeepsAllButCommentsAndSpacing() {
    String text =
        "param b=2/4\nS=5 # five\nI={ n }\nreactions:\nS+I->2I;b*S\nstep:\nS=if(not S<=1e3,-S,\n(\"a  b\"==\"#\"))\noutput S,I";
    assertThat(Model.parse(text).withDt("0.50").definition().lines())
        .containsExactly(
            "dt = 0.5",
            "param b = 0.5",
            "start: S = 5",
            "start: I = {n}",
            "S + I -> 2 I; b * S",
            "step: S = if(not S <= 1e3, - S, (\"a  b\" == \"#\"))",
            "output S, I");
  }
}
