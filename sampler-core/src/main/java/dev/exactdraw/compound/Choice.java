package dev.exactdraw.compound;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Uniform;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** k of n without replacement: the first swaps of a shuffle, keeping only the moved items. */
public record Choice(BigInteger n, int k) implements CompoundDraw {
  public static Choice of(Real n, Real k) {
    BigInteger items = Parameter.of("choose", "n", n).count();
    return new Choice(items, Parameter.of("choose", "k", k).countUpTo(items, "n").intValueExact());
  }

  @Override
  public List<BigInteger> draw(Function<Distribution, BigInteger> source) {
    Map<BigInteger, BigInteger> moved = new HashMap<>();
    List<BigInteger> chosen = new ArrayList<>(k);
    for (int i = 1; i <= k; i++) {
      BigInteger last = n.subtract(BigInteger.valueOf(i));
      BigInteger place =
          last.signum() == 0 ? last : source.apply(Uniform.of(Real.of(0), Real.of(last)));
      chosen.add(moved.getOrDefault(place, place));
      moved.put(place, moved.getOrDefault(last, last));
      moved.remove(last);
    }
    return chosen;
  }
}
