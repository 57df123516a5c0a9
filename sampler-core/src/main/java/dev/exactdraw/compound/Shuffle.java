package dev.exactdraw.compound;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Uniform;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A uniformly random order of 0 … n − 1. */
public record Shuffle(int n) implements CompoundDraw {
  /** Puts the list in such an order. */
  public static <T> void apply(List<T> items, ToLongFunction<Distribution> source) {
    List<T> copy = new ArrayList<>(items);
    // An unmodifiable list is refused before anything is drawn.
    Collections.copy(items, copy);
    for (int i = copy.size() - 1; i > 0; i--) {
      Collections.swap(copy, i, (int) source.applyAsLong(Uniform.of(Real.of(0), Real.of(i))));
    }
    Collections.copy(items, copy);
  }

  @Override
  public List<BigInteger> draw(Function<Distribution, BigInteger> source) {
    List<BigInteger> items =
        IntStream.range(0, n)
            .mapToObj(BigInteger::valueOf)
            .collect(Collectors.toCollection(ArrayList::new));
    apply(items, law -> source.apply(law).longValueExact());
    return items;
  }
}
