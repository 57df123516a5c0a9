package dev.exactdraw.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Writes random models, with numbers at the edges of words, doubles and roundings. */
public final class RandomModels {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "7",
          "10",
          "0.5",
          "0.1",
          "2.5",
          "0.125",
          "1e-9",
          "1e-390",
          "1e17",
          "1e18",
          "1e25",
          "999999999999999999",
          "4611686018427387903",
          "9007199254740993",
          "0.999999999999999999",
          "0.9999999999999999995",
          "1.000000000000000005",
          "123456789.123456789",
          "(1/3)",
          "pi",
          "time",
          "dt");
  private static final List<String> SHAPES =
      List.of(
          "(# + #)",
          "(# - #)",
          "(# * #)",
          "(# / #)",
          "(# + #)",
          "(# * #)",
          "(-#)",
          "(#)^2",
          "(#)^-1",
          "(#)^5",
          "min(#, #)",
          "max(#, #)",
          "mod(#, #)",
          "abs(#)",
          "floor(#)",
          "ceil(#)",
          "round(#)",
          "round(#, 0.01)",
          "round(#, 1/3)",
          "(# < #)",
          "(# <= #)",
          "(# > #)",
          "(# >= #)",
          "(# == #)",
          "(# != #)",
          "(not #)",
          "(# and #)",
          "(# or #)",
          "if(#, #, #)",
          "exp(mod(#, 7))",
          "log(1 + abs(#))",
          "sqrt(abs(#))",
          "sum(poisson(2), #)",
          "poisson(mod(#, 30))",
          "normal(mod(#, 100), 2)",
          "binomial(20, mod(#, 1))");
  private static final List<String> FACTORS =
      List.of("A", "B", "C", "A", "B", "k", "0.3", "2", "0.25", "(1/7)", "exp(-time)", "1e-3");
  private static final List<String> RATES =
      List.of(
          "# * #",
          "# * #",
          "(# + #)",
          "# / (1 + #)",
          "min(#, #)",
          "max(# - #, 0)",
          "abs(# - #)",
          "if(A > B, #, #)",
          "log(2 + #)",
          "exp(-#)",
          "(#)^2");
  private static final List<String> SIDES =
      List.of("", "A", "B", "C", "A + B", "2 A", "B + B", "A + B + C");

  private final SplittableRandom random;

  public RandomModels(long seed) {
    random = new SplittableRandom(seed);
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String expression(List<String> shapes, Supplier<String> leaf, int depth) {
    return depth == 0 || random.nextInt(5) == 0
        ? leaf.get()
        : Pattern.compile("#")
            .matcher(any(shapes))
            .replaceAll(hole -> expression(shapes, leaf, depth - 1));
  }

  private String number() {
    return random.nextBoolean()
        ? any(NUMBERS)
        : BigDecimal.valueOf(random.nextLong(1L << random.nextInt(1, 63)), random.nextInt(22))
            .toString();
  }

  /** Assignments to a, b and c. */
  String assignments() {
    Supplier<String> leaf = () -> random.nextBoolean() ? any(List.of("a", "b", "c")) : number();
    return "a = %s\nb = -%s\nc = %s\nstep:\na = %s\nb = %s\nc = %s\n"
        .formatted(
            number(),
            number(),
            number(),
            expression(SHAPES, leaf, 1),
            expression(SHAPES, leaf, 2),
            expression(SHAPES, leaf, 3));
  }

  /** A rate that is not negative, of the counts A, B and C and the variable k. */
  public String rate() {
    return expression(RATES, () -> any(FACTORS), 3);
  }

  /** Reactions whose rates are bounded, so that none explodes. */
  String reactions() {
    StringBuilder text =
        new StringBuilder(
            "A = %s\nB = %s\nC = %s\nk = 0.7\nstep:\nk = poisson(2) / 3\nreactions:\n"
                .formatted(
                    random.nextInt(12),
                    random.nextInt(5),
                    any(List.of("0", "3", "2^53", "2^62", "1e30"))));
    for (int left = random.nextInt(1, 7); left > 0; left--) {
      text.append("%s -> %s; min(%s, 40)\n".formatted(any(SIDES), any(SIDES), rate()));
    }
    return text.toString();
  }
}
