package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.BracketSearch;
import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.doubledouble.Incomplete;
import dev.exactdraw.real.doubledouble.PowerDensity;
import dev.exactdraw.real.doubledouble.TaylorStep;

/**
 * The tier of a rounded gamma or beta law. It works out the CDF at one edge near the value, and
 * reaches both of the value's edges from there by a Taylor step.
 */
public final class RoundedDensity implements DoubleDoubleCdf {
  private static final int MOST_TRIES = 10;

  /** A Taylor step from a guess is no closer than this, so that guess is only to be improved. */
  private static final double FINEST_FROM_A_GUESS = 0x1p-60;

  private static final double ROUGH_TOLERANCE = 0x1p-36;

  private final PowerDensity law;
  private final DoubleDouble step;
  private final long last;

  /** The step as a share of the law's spread. */
  private final double typicalMass;

  /**
   * @param step in the standard law's units
   * @param last the first x with F(x) = 1, or {@code Long.MAX_VALUE}
   */
  public RoundedDensity(PowerDensity law, DoubleDouble step, long last) {
    this.law = law;
    this.step = step;
    this.last = last;
    typicalMass = Math.min(1, step.hi() / law.spread());
  }

  private DoubleDouble edge(long x) {
    return DoubleDouble.of(2 * x + 1).multiply(step).multiply(0.5);
  }

  private double tolerance(double accuracy) {
    return Math.max(0x1p-104, accuracy * typicalMass);
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    return x < 0
        ? DoubleDouble.ZERO
        : x >= last ? DoubleDouble.ONE : law.at(edge(x), tolerance(accuracy)).cdf();
  }

  @Override
  public long guess(double u) {
    return DoubleDoubleCdf.floor(law.quantile(u) / step.hi() + 0.5);
  }

  @Override
  public boolean locate(Bracket bracket) {
    double tolerance = tolerance(bracket.accuracy());
    long x = Math.max(0, Math.min(last - 1, guess(bracket.u())));
    for (int tries = 0; tries < MOST_TRIES && typicalMass < 0.1 && x < Cell.VALUE_LIMIT; tries++) {
      boolean rough = tries == 0 && tolerance < FINEST_FROM_A_GUESS;
      DoubleDouble edge = edge(x);
      Incomplete value = law.at(edge, rough ? ROUGH_TOLERANCE : tolerance);
      TaylorStep near = law.around(edge, value);
      double steps = Math.floor(near.solve(-bracket.excess(value.cdf())) / step.hi()) + 1;
      if (!(Math.abs(steps) < 0x1p61)) {
        break;
      }
      long next = Math.max(0, Math.min(last, x + (long) steps));
      if (!rough
          && settles(x, next, near, 4 * Math.max(tolerance, value.cdf().radius()), bracket)) {
        return true;
      }
      // Within a few steps of an end, the Taylor step does not reach the next edge.
      if (!rough && Math.abs(next - x) <= 1) {
        break;
      }
      x = Math.min(last - 1, next);
    }
    return BracketSearch.from(x, this, bracket);
  }

  /**
   * Whether the step from {@code from} shows x to be the value, with enclosures that are narrow.
   */
  private boolean settles(long from, long x, TaylorStep near, double widest, Bracket bracket) {
    DoubleDouble below = x == 0 ? DoubleDouble.ZERO : reach(near, x - 1 - from);
    DoubleDouble at = x == last ? DoubleDouble.ONE : reach(near, x - from);
    return below.radius() < widest
        && at.radius() < widest
        && bracket.excess(below) <= 0
        && bracket.excess(at) > 0
        && bracket.set(x, below, at);
  }

  private DoubleDouble reach(TaylorStep near, long steps) {
    return steps == 0 ? near.atStart() : near.cdf(step.multiply(DoubleDouble.of(steps)));
  }

  @Override
  public double entriesPerDraw() {
    return 0.5;
  }
}
