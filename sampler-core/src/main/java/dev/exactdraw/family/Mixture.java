package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.law.Combinator;
import dev.exactdraw.law.Weights;
import dev.exactdraw.law.tier.MixtureTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The weighted mean of several CDFs, drawn in one step. */
public final class Mixture extends Combinator {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("mixture", "w… d…")
          .about(
              "One of the laws, in proportion to its weight.",
              "mixture(0.9, constant(0), 0.1, lognormal(7, 1.2))")
          .support("that of the parts")
          .limits("weights >= 0, not all 0; one step, or none")
          .examples(
              "mixture(%p, constant(1/3), %p, normal(%u, %r), %u, exponential(%r))",
              "mixture(%p, constant(2), %p, lognormal(%u, %u, step=0.01))",
              "mixture(%r, discrete_laplace(%r), 0, geometric(%p), %r, uniform(500, 500 + %i))")
          .madeBy(a -> of(a.weights(), a.parts()));

  private final Real[] weights;
  private final Distribution[] parts;

  /** The indexes of the parts whose weight is above 0. */
  private final int[] present;

  private final @Nullable BigInteger first;
  private final @Nullable BigInteger last;

  private Mixture(Real[] weights, Distribution[] parts, Grid grid) {
    super(FAMILY, outermost(parts, part -> part.lowerBound().orElse(null), -1), grid, parts);
    this.weights = weights;
    this.parts = parts;
    present = placesAboveZero(weights);
    Distribution[] presentParts = new Distribution[present.length];
    Arrays.setAll(presentParts, i -> parts[present[i]]);
    first = outermost(presentParts, Distribution::first, -1);
    last = outermost(presentParts, Distribution::last, 1);
    if (weightsMatter()) {
      Weights.requireComparable(FAMILY.name(), weights);
    }
  }

  private static int[] placesAboveZero(Real[] weights) {
    int[] places = new int[weights.length];
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i].signum() > 0) {
        places[count++] = i;
      }
    }
    return Arrays.copyOf(places, count);
  }

  private boolean weightsMatter() {
    return present.length > 1 && (first == null || !first.equals(last));
  }

  public static Distribution of(Real[] weights, Distribution... parts) {
    if (weights.length != parts.length) {
      throw new ParameterException(
          FAMILY.name(),
          "weights",
          "must number as many as the parts, "
              + parts.length
              + ", but there are "
              + weights.length);
    }
    Real[] copy = weights.clone();
    Weights.require(FAMILY.name(), copy);
    Grid grid = sharedGrid(parts);
    Distribution[] onGrid = new Distribution[parts.length];
    Arrays.setAll(
        onGrid, i -> parts[i] instanceof Constant constant ? constant.on(grid) : parts[i]);
    return new Mixture(copy, onGrid, grid);
  }

  private static Grid sharedGrid(Distribution[] parts) {
    Distribution last = null;
    for (int i = 0; i < parts.length; i++) {
      Distribution part = parts[i];
      if (part instanceof Constant constant && !constant.hasOwnStep()) {
        continue;
      }
      if (last != null
          && (last.hasStep() != part.hasStep()
              || (part.hasStep() && last.step().compareTo(part.step()) != 0))) {
        throw new ParameterException(
            FAMILY.name(),
            "d" + i,
            "has %s, but all parts must share one step, here %s"
                .formatted(part.hasStep() ? "step " + stepOf(part) : "no step", stepOf(last)));
      }
      last = part;
    }
    return last == null ? StepGrid.INTEGERS : last.grid();
  }

  private static String stepOf(Distribution part) {
    return part.hasStep() ? Excerpt.of(part.step().toPlainString()) : "none";
  }

  /** The least or the greatest of the parts' bounds, where null is unbounded. */
  private static @Nullable BigInteger outermost(
      Distribution[] parts, Function<Distribution, @Nullable BigInteger> bound, int side) {
    BigInteger outermost = null;
    for (Distribution part : parts) {
      BigInteger next = bound.apply(part);
      if (next == null) {
        return null;
      }
      outermost = outermost == null || next.compareTo(outermost) * side > 0 ? next : outermost;
    }
    return outermost;
  }

  @Override
  public Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    if (!weightsMatter()) {
      return parts[present[0]].mass(from, to, precision);
    }
    Ball sum = Ball.of(0, precision);
    Ball total = sum;
    for (int i : present) {
      Ball weight = weights[i].enclose(precision + GUARD);
      sum = sum.add(weight.multiply(parts[i].mass(from, to, precision)));
      total = total.add(weight);
    }
    return sum.divide(total);
  }

  @Override
  public @Nullable BigInteger first() {
    return first;
  }

  @Override
  public @Nullable BigInteger last() {
    return last;
  }

  @Override
  public @Nullable BigInteger nextPossible(BigInteger x) {
    return Arrays.stream(present)
        .mapToObj(i -> parts[i].nextPossible(x))
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  @Override
  public Landmark landmark() {
    int heaviest =
        Arrays.stream(present)
            .boxed()
            .max(Comparator.comparingDouble(i -> weights[i].log2()))
            .orElseThrow();
    return parts[heaviest].landmark();
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDoubleCdf[] tiers = new DoubleDoubleCdf[present.length];
    for (int i = 0; i < tiers.length; i++) {
      tiers[i] = parts[present[i]].doubleDoubleCdf();
      if (tiers[i] == DoubleDoubleCdf.NONE) {
        return DoubleDoubleCdf.NONE;
      }
    }
    return new MixtureTier(
        tiers,
        Weights.inRange(
            present.length,
            i -> weights[present[i]].doubleDouble(),
            (i, bits) -> weights[present[i]].enclose(bits)),
        !hasStep());
  }

  @Override
  protected List<?> arguments() {
    return IntStream.range(0, parts.length)
        .boxed()
        .flatMap(i -> Stream.of(weights[i], parts[i]))
        .toList();
  }
}
