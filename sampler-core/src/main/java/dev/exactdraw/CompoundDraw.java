package dev.exactdraw;

import dev.exactdraw.family.Parameter;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.CompoundText;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Several draws as one, in text: {@code multinomial}, {@code shuffle} or {@code choose}. */
@Internal
public interface CompoundDraw {
  /** The most items that a call in text may return. */
  int MOST_ITEMS = 10_000_000;

  List<BigInteger> draw(VariateSource source);

  static boolean isCompound(String text) {
    return CompoundText.matches(text);
  }

  static CompoundDraw parse(String text) {
    return CompoundText.parse(
        text,
        (name, arguments) ->
            switch (name) {
              case "multinomial" ->
                  Multinomial.of(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
              case "choose" -> Choice.of(arguments[0], printable(name, "k", arguments[1]));
              default ->
                  shuffle(
                      Parameter.of(name, "n", printable(name, "n", arguments[0]))
                          .count()
                          .intValueExact());
            });
  }

  private static Real printable(String call, String name, Real count) {
    Parameter.of(call, name, count).countUpTo(BigInteger.valueOf(MOST_ITEMS), "the limit");
    return count;
  }

  private static CompoundDraw shuffle(int n) {
    return source -> {
      List<BigInteger> items =
          IntStream.range(0, n)
              .mapToObj(BigInteger::valueOf)
              .collect(Collectors.toCollection(ArrayList::new));
      source.shuffle(items);
      return items;
    };
  }
}
