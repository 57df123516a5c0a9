package dev.exactdraw.law.rounding;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.real.DoubleDouble;

/** The tier of a real uniform law, whose quantile is close enough to name the value at once. */
public final class RoundedLine extends RoundedCurve {
  private final double low;
  private final double lowRest;
  private final double width;
  private final double widthRest;

  /** The edges are seen from the low end. */
  public RoundedLine(Edges edges, DoubleDouble width) {
    super(edges.per(width));
    DoubleDouble origin = edges.origin();
    this.low = origin == null ? 0 : origin.hi();
    this.lowRest = origin == null ? 0 : origin.lo();
    this.width = width.hi();
    this.widthRest = width.lo();
  }

  @Override
  protected DoubleDouble cdf(DoubleDouble z, double share) {
    return z;
  }

  @Override
  protected double quantile(double u) {
    return u;
  }

  @Override
  public boolean locate(Bracket bracket) {
    if (edges.grid() instanceof DoubleGrid) {
      double u = bracket.u();
      double product = u * width;
      double sum = low + product;
      double rest =
          Math.fma(bracket.uLow(), width, Math.fma(u, widthRest, Math.fma(u, width, -product)));
      long x =
          DoubleGrid.ordinal(sum + (DoubleDouble.sumError(low, product, sum) + lowRest + rest));
      if (x > edges.first() && x < edges.last()) {
        return bracket.set(x, edges.at(x - 1), edges.at(x));
      }
    }
    return super.locate(bracket);
  }
}
