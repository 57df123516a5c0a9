package dev.exactdraw.law.rounding;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.Cell;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.doubledouble.Incomplete;
import dev.exactdraw.real.doubledouble.PowerDensity;
import dev.exactdraw.real.doubledouble.TaylorStep;

/**
 * The tier of a rounded gamma or beta law. It works out the CDF at one edge near the value, and
 * reaches both of the value's edges from there by a Taylor step.
 */
public final class RoundedDensity extends RoundedCurve {
  private static final int MOST_TRIES = 10;

  /** A Taylor step from a guess is no closer than this, so that guess is only to be improved. */
  private static final double FINEST_FROM_A_GUESS = 0x1p-60;

  private static final double ROUGH_TOLERANCE = 0x1p-36;

  private final PowerDensity law;
  private final double spread;

  public RoundedDensity(PowerDensity law, Edges edges) {
    super(edges);
    this.law = law;
    this.spread = law.spread();
  }

  private double tolerance(double share) {
    return Math.max(0x1p-104, share / spread);
  }

  @Override
  protected DoubleDouble cdf(DoubleDouble z, double share) {
    return z.isPositive() ? law.at(z, tolerance(share)).cdf() : DoubleDouble.UNKNOWN;
  }

  @Override
  protected double quantile(double u) {
    return law.quantile(u);
  }

  @Override
  protected double spread() {
    return spread;
  }

  @Override
  public boolean locate(Bracket bracket) {
    long x = Math.min(edges.last() - 1, guess(bracket.u()));
    for (int tries = 0; tries < MOST_TRIES && isFine(x); tries++) {
      double tolerance = tolerance(bracket.accuracy() * edges.width(x));
      boolean rough = tries == 0 && tolerance < FINEST_FROM_A_GUESS;
      DoubleDouble edge = edges.at(x);
      if (!edge.isPositive()) {
        break;
      }
      Incomplete value = law.at(edge, rough ? ROUGH_TOLERANCE : tolerance);
      TaylorStep near = law.around(edge, value);
      long solved = edges.past(x, near.solve(-bracket.excess(value.cdf())));
      if (solved == Long.MAX_VALUE) {
        break;
      }
      long next = edges.within(solved);
      if (!rough
          && settles(x, next, near, 4 * Math.max(tolerance, value.cdf().radius()), bracket)) {
        return true;
      }
      // Within a few steps of an end, the Taylor step does not reach the next edge.
      if (!rough && Math.abs(next - x) <= 1) {
        break;
      }
      x = Math.min(edges.last() - 1, next);
    }
    return edges.search(x, this, bracket);
  }

  private boolean isFine(long x) {
    return edges.width(x) < 0.1 * spread
        && (edges.grid() instanceof DoubleGrid
            || (x < Cell.VALUE_LIMIT / 2 && x > -Cell.VALUE_LIMIT / 2));
  }

  /**
   * Whether the step from {@code from} shows x to be the value, with enclosures that are narrow.
   */
  private boolean settles(long from, long x, TaylorStep near, double widest, Bracket bracket) {
    DoubleDouble below = x == edges.first() ? DoubleDouble.ZERO : reach(near, from, x - 1);
    DoubleDouble at = x == edges.last() ? DoubleDouble.ONE : reach(near, from, x);
    return below.radius() < widest
        && at.radius() < widest
        && bracket.excess(below) <= 0
        && bracket.excess(at) > 0
        && bracket.set(x, below, at);
  }

  private DoubleDouble reach(TaylorStep near, long from, long to) {
    return from == to ? near.atStart() : near.cdf(edges.between(from, to));
  }

  @Override
  public double entriesPerDraw() {
    return 0.5;
  }
}
