package dev.exactdraw.law;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of a grid between two ends, of which either may be open. */
public record Range(
    @Nullable Real low, @Nullable Real high, @Nullable BigInteger from, @Nullable BigInteger to) {
  /** Refuses ends that are not rational, or that lie past the limit for a value. */
  public static Range of(Family family, Grid grid, @Nullable Real low, @Nullable Real high) {
    BigInteger from = null;
    BigInteger to = null;
    if (low != null) {
      Parameter end = Parameter.of(family, "low", low);
      from = end.firstOn(grid);
      end.requireValuesFit(from.bitLength() + 64);
    }
    if (high != null) {
      Parameter end = Parameter.of(family, "high", high);
      to = end.lastOn(grid);
      end.requireValuesFit(to.bitLength() + 64);
    }
    Range range = new Range(low, high, from, to);
    if (grid instanceof DoubleGrid
        && ((from != null && from.longValue() == DoubleGrid.INFINITY)
            || (to != null && to.longValue() == -DoubleGrid.INFINITY))) {
      throw range.refused(family, "holds no finite double, but must hold at least one");
    }
    return range;
  }

  public ParameterException refused(Family family, String problem) {
    return new ParameterException(
        family.name(),
        "the range",
        "from %s to %s %s"
            .formatted(
                Excerpt.of(Objects.toString(low, "-inf")),
                Excerpt.of(Objects.toString(high, "inf")),
                problem));
  }

  /** The arguments of a law that keeps {@code whole} within this range. */
  public List<Object> after(Distribution whole) {
    List<Object> arguments = new ArrayList<>(List.of(whole));
    if (low != null) {
      arguments.add(new Named("low", low));
    }
    if (high != null) {
      arguments.add(new Named("high", high));
    }
    return arguments;
  }

  /** The nearest {@code long} to an end, or {@code open} for null. */
  public static long word(@Nullable BigInteger end, long open) {
    if (end == null) {
      return open;
    }
    return end.bitLength() < Long.SIZE
        ? end.longValue()
        : end.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** The greater of two lower ends, where null is open. */
  public static @Nullable BigInteger greater(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null ? b : b == null ? a : a.max(b);
  }

  /** The lesser of two upper ends, where null is open. */
  public static @Nullable BigInteger lesser(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null ? b : b == null ? a : a.min(b);
  }
}
