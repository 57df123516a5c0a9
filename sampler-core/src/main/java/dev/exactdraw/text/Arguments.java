package dev.exactdraw.text;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A call's worked-out arguments, each a {@link Real}, a {@link Distribution} or null. */
final class Arguments {
  private final @Nullable Object[] values;

  Arguments(@Nullable Object[] values) {
    this.values = values;
  }

  Real get(int index) {
    return Objects.requireNonNull(optional(index));
  }

  @Nullable Real optional(int index) {
    return (Real) values[index];
  }

  Distribution law(int index) {
    return (Distribution) Objects.requireNonNull(values[index]);
  }

  Real[] all() {
    return Arrays.copyOf(values, values.length, Real[].class);
  }

  Real[] weightsOfPairs() {
    return IntStream.range(0, values.length / 2).mapToObj(i -> get(2 * i)).toArray(Real[]::new);
  }

  Distribution[] lawsOfPairs() {
    return IntStream.range(0, values.length / 2)
        .mapToObj(i -> law(2 * i + 1))
        .toArray(Distribution[]::new);
  }
}
