package dev.exactdraw.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.TextException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParserFuzzTest {
  private static final List<String> NUMBERS =
      List.of("0", "1", "2", "7", "0.5", "0.25", "1e-30", "1e9", "pi", "-1", "1e999", "inf");

  private static final List<String> TINY = List.of("1e-3000^3", "3^-20000", "exp(-1e20)");

  @Property(tries = 3000, seed = "1")
  void anyTextParsesOrIsRefusedWithItsPlace(@ForAll("damaged") String text) {
    try {
      Template.parse(text);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageContaining("(at character ").isExactlyInstanceOf(TextException.class);
    }
  }

  @Property(tries = 400, seed = "2")
  void thePrintedFormParsesBackToTheSameOracle(@ForAll("wellFormed") String text) {
    Distribution law;
    try {
      law = Vectors.fresh(text);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageContaining("(at character ");
      return;
    }
    Distribution again = Vectors.fresh(law.toString());
    assertThat(again).hasToString(law.toString());
    assertThat(again.lowerBound()).isEqualTo(law.lowerBound());
    assertThat(again.phi(BigInteger.TWO, 60)).isEqualTo(law.phi(BigInteger.TWO, 60));
  }

  @Provide
  Arbitrary<String> wellFormed() {
    return Arbitraries.randomValue(
        random -> {
          List<String> shapes = RandomLaws.shapes();
          String shape = shapes.get(random.nextInt(shapes.size()));
          return Pattern.compile("%.")
              .matcher(shape)
              .replaceAll(
                  mark ->
                      random.nextInt(3) == 0
                          ? RandomLaws.fill(mark.group(), random)
                          : formula(random, 2));
        });
  }

  @Provide
  Arbitrary<String> damaged() {
    Arbitrary<String> junk =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(3),
            Arbitraries.strings().withChars("(),=^-{}?.e9 ").ofMaxLength(4));
    return Combinators.combine(
            wellFormed(),
            junk,
            Arbitraries.integers().between(0, 1000),
            Arbitraries.integers().between(0, 4))
        .as(
            (text, insert, place, cut) ->
                text.substring(0, place % text.length())
                    + insert
                    + text.substring(Math.min(text.length(), place % text.length() + cut)));
  }

  private static String formula(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0, 1 -> {
        List<String> pool = random.nextInt(12) == 0 ? TINY : NUMBERS;
        yield pool.get(random.nextInt(pool.size()));
      }
      case 2 ->
          List.of("exp", "log", "sqrt", "-").get(random.nextInt(4))
              + "("
              + formula(random, depth - 1)
              + ")";
      default ->
          "("
              + formula(random, depth - 1)
              + "+-*/^".charAt(random.nextInt(5))
              + formula(random, depth - 1)
              + ")";
    };
  }
}
