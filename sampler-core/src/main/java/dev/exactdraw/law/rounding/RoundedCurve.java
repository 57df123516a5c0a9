package dev.exactdraw.law.rounding;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;

/** The tier of a continuous law on a grid: F(x) = G(edge(x)). */
public abstract class RoundedCurve implements DoubleDoubleCdf {
  protected final Edges edges;

  protected RoundedCurve(Edges edges) {
    this.edges = edges;
  }

  /**
   * Encloses G at a point whose true value is inside the support.
   *
   * @param share the radius that is wanted, where the density is 1
   */
  protected abstract DoubleDouble cdf(DoubleDouble z, double share);

  /** An approximate inverse of G: a hint, never a bound. */
  protected abstract double quantile(double u);

  @Override
  public final DoubleDouble cdf(long x, double accuracy) {
    if (x < edges.first() || x >= edges.last()) {
      return x < edges.first() ? DoubleDouble.ZERO : DoubleDouble.ONE;
    }
    return cdf(edges.at(x), accuracy * Math.min(spread(), edges.width(x)));
  }

  /** Roughly a tenth of the range that holds nearly all of the mass. */
  protected double spread() {
    return 1;
  }

  @Override
  public final long guess(double u) {
    return edges.near(quantile(u));
  }

  @Override
  public boolean locate(Bracket bracket) {
    return edges.search(guess(bracket.u()), this, bracket);
  }
}
