package dev.exactdraw.law.rounding;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.BracketSearch;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.DoubleSearch;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A grid's edges as a continuous law sees them: less an origin, and in units of a scale. F is 0
 * below {@code first}, and 1 from {@code last} on.
 */
public record Edges(
    Grid grid,
    long first,
    long last,
    @Nullable DoubleDouble origin,
    @Nullable DoubleDouble perUnit) {
  /** The same, seen from a further origin. This comes before any scale. */
  public Edges from(Real location) {
    DoubleDouble further = location.doubleDouble();
    return further.size() == 0
        ? this
        : new Edges(grid, first, last, origin == null ? further : origin.add(further), null);
  }

  public Edges per(DoubleDouble scale) {
    return new Edges(grid, first, last, origin, DoubleDouble.ONE.divide(scale));
  }

  DoubleDouble at(long x) {
    DoubleDouble edge = grid.edge(x);
    return scaled(origin == null ? edge : edge.subtract(origin));
  }

  DoubleDouble between(long from, long to) {
    return scaled(grid.between(from, to));
  }

  private DoubleDouble scaled(DoubleDouble distance) {
    return perUnit == null ? distance : distance.multiply(perUnit);
  }

  private double unit() {
    return perUnit == null ? 1 : perUnit.hi();
  }

  /** Roughly the width of the value nearest to z. */
  public double widthNear(double z) {
    return width(near(z));
  }

  double width(long x) {
    return grid.width(x) * unit();
  }

  long near(double z) {
    return within(grid.near(z / unit() + (origin == null ? 0 : origin.hi())));
  }

  long past(long x, double distance) {
    return grid.past(x, distance / unit());
  }

  long within(long x) {
    return Math.max(first, Math.min(last, x));
  }

  boolean search(long guess, DoubleDoubleCdf tier, Bracket bracket) {
    return grid instanceof DoubleGrid
        ? DoubleSearch.from(guess, tier, bracket)
        : BracketSearch.from(guess, tier, bracket);
  }

  /** The tier of a closed formula, with an approximate inverse. */
  public DoubleDoubleCdf closed(UnaryOperator<DoubleDouble> cdf, DoubleUnaryOperator quantile) {
    return new RoundedCurve(this) {
      @Override
      protected DoubleDouble cdf(DoubleDouble z, double share) {
        return cdf.apply(z);
      }

      @Override
      protected double quantile(double u) {
        return quantile.applyAsDouble(u);
      }
    };
  }
}
