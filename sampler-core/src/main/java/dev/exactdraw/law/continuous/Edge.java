package dev.exactdraw.law.continuous;

import dev.exactdraw.grid.Grid;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** An edge of a grid less some offsets, which keeps its relative precision however they cancel. */
public record Edge(Grid grid, BigInteger x, List<Real> offsets) {
  private static final int GUARD = 64;

  public Edge minus(Real offset) {
    return new Edge(grid, x, Stream.concat(offsets.stream(), Stream.of(offset)).toList());
  }

  public Ball enclose(int precision) {
    if (offsets.isEmpty()) {
      return grid.edge(x, precision);
    }
    for (int work = precision + GUARD; ; work *= 2) {
      Ball rest = grid.edge(x, work);
      for (Real offset : offsets) {
        rest = rest.subtract(offset.enclose(work));
      }
      if (rest.accuracy() >= precision || work > precision + 4 * Limits.COMPARISON_BITS) {
        return rest.withPrecision(precision);
      }
      if (offsets.stream().allMatch(offset -> offset.rational() != null)) {
        return Rationals.enclose(
            offsets.stream()
                .map(offset -> Objects.requireNonNull(offset.rational()))
                .reduce(grid.exactEdge(x), BigFraction::subtract),
            precision);
      }
    }
  }

  /** Encloses this in units of a scale. */
  public Ball per(Real scale, int precision) {
    return enclose(precision).divide(scale.enclose(precision));
  }
}
