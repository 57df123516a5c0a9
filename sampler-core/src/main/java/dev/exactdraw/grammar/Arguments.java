package dev.exactdraw.grammar;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A call's worked-out arguments, each a {@link Real}, a {@link Distribution} or null. */
public final class Arguments {
  private final @Nullable Object[] values;
  private final boolean oneOfSeveral;
  private final List<String> labels;

  Arguments(@Nullable Object[] values, boolean oneOfSeveral, List<String> labels) {
    this.labels = labels;
    this.values = values;
    this.oneOfSeveral = oneOfSeveral;
  }

  /** Whether the call is one of several laws in another, as a part of a mixture is. */
  public boolean isOneOfSeveral() {
    return oneOfSeveral;
  }

  public Real get(int index) {
    return Objects.requireNonNull(optional(index));
  }

  public @Nullable Real optional(int index) {
    return (Real) values[index];
  }

  public Real orElse(int index, long fallback) {
    return values[index] == null ? Real.of(fallback) : get(index);
  }

  /** A label for each argument, or none. */
  public List<String> labels() {
    return labels;
  }

  public Distribution law(int index) {
    return (Distribution) Objects.requireNonNull(values[index]);
  }

  public Real[] all() {
    return Arrays.copyOf(values, values.length, Real[].class);
  }

  /** The numbers of w0, d0, w1, d1, …. */
  public Real[] weights() {
    Real[] weights = new Real[values.length / 2];
    Arrays.setAll(weights, i -> get(2 * i));
    return weights;
  }

  /** The laws of w0, d0, w1, d1, …. */
  public Distribution[] parts() {
    Distribution[] parts = new Distribution[values.length / 2];
    Arrays.setAll(parts, i -> law(2 * i + 1));
    return parts;
  }
}
