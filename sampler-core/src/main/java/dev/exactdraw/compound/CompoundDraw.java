package dev.exactdraw.compound;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.CompoundText;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Several draws as one, in text: a multinomial, a shuffle or a choice. */
public interface CompoundDraw {
  /** The most items that a call in text may return. */
  int MOST_ITEMS = 10_000_000;

  /** Makes each single draw by {@code source}. */
  List<BigInteger> draw(Function<Distribution, BigInteger> source);

  static boolean isCompound(String text) {
    return CompoundText.matches(text);
  }

  static CompoundDraw parse(String text) {
    return CompoundText.parse(
        text,
        Catalogue.BUILT_IN,
        (name, arguments) ->
            switch (name) {
              case "multinomial" ->
                  Multinomial.of(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
              case "weighted_choose" ->
                  WeightedChoice.of(
                      arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
              case "choose" -> Choice.of(arguments[0], printable(name, "k", arguments[1]));
              default ->
                  new Shuffle(
                      Parameter.of(name, "n", printable(name, "n", arguments[0]))
                          .count()
                          .intValueExact());
            });
  }

  private static Real printable(String call, String name, Real count) {
    Parameter.of(call, name, count).countUpTo(BigInteger.valueOf(MOST_ITEMS), "the limit");
    return count;
  }
}
