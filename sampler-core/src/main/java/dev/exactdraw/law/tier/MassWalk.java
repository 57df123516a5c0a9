package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.BracketSearch;
import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.doubledouble.TermRatio;
import dev.exactdraw.real.doubledouble.TermSum;

/**
 * The tier of a law that has a costly formula for F, and a cheap ratio between neighbouring masses.
 * It works out F once, near the value, and walks from there.
 */
public abstract class MassWalk implements DoubleDoubleCdf {
  /** A new anchor costs about as much as this many steps. */
  private static final int STEPS_PER_ANCHOR = 12;

  private static final int MOST_ANCHORS = 8;

  /** A table's block shares one anchor, so its digits are cheap. */
  private static final double FILL_ACCURACY = 0x1p-66;

  /** F(x), and the mass of x, which may be unknown far in a tail. */
  public record Anchor(DoubleDouble cdf, DoubleDouble mass) {}

  private final long first;
  private final long last;
  private final double width;

  /**
   * @param last above {@code first}; {@code Long.MAX_VALUE} if there is none
   * @param spread roughly the standard deviation
   */
  protected MassWalk(long first, long last, double spread) {
    this.first = first;
    this.last = last;
    this.width = spread + 1;
  }

  /** For x from the first value to before the last, aiming at a radius of {@code tolerance}. */
  protected abstract Anchor anchor(long x, double tolerance);

  /** Encloses the mass of x + 1 over that of x, for the same x. */
  protected abstract DoubleDouble ratio(long x);

  protected final double spread() {
    return width - 1;
  }

  /** The anchor at x, by adding up the masses down to the first value, or up to the last. */
  protected final Anchor nearerTail(
      TermRatio ratio, long x, boolean down, DoubleDouble mass, double tolerance) {
    TermSum tail =
        down
            ? new TermSum(ratio.downFrom(x), (double) (x - first + 1))
            : new TermSum(ratio.upFrom(x), (double) (last - x + 1));
    DoubleDouble sum = tail.from(mass, tolerance, width);
    return new Anchor(down ? sum : mass.subtract(sum).add(1), mass);
  }

  @Override
  public final DoubleDouble cdf(long x, double accuracy) {
    return x < first
        ? DoubleDouble.ZERO
        : x >= last ? DoubleDouble.ONE : anchor(x, tolerance(accuracy)).cdf();
  }

  private double tolerance(double accuracy) {
    return Math.max(0x1p-104, accuracy / width);
  }

  @Override
  public final boolean locate(Bracket bracket) {
    long x = within(guess(bracket.u()));
    for (int tries = 0; tries < MOST_ANCHORS && x < Cell.VALUE_LIMIT / 2; tries++) {
      Anchor anchor = anchor(x, tolerance(bracket.accuracy()));
      double steps = -bracket.excess(anchor.cdf()) / anchor.mass().hi();
      if (Math.abs(steps) < STEPS_PER_ANCHOR || width < STEPS_PER_ANCHOR / 2.0) {
        if (walk(x, anchor, bracket)) {
          return true;
        }
        break;
      }
      if (Double.isNaN(steps)) {
        break;
      }
      x =
          within(
              x
                  + (long)
                      Math.max(
                          -0.75 * (double) (x - first), Math.max(-width, Math.min(width, steps))));
    }
    return BracketSearch.from(x, this, bracket);
  }

  private long within(long x) {
    return Math.max(first, Math.min(last - 1, x));
  }

  private boolean walk(long from, Anchor anchor, Bracket bracket) {
    long x = from;
    DoubleDouble at = anchor.cdf();
    DoubleDouble mass = anchor.mass();
    for (int steps = 0; steps < 4 * STEPS_PER_ANCHOR && mass.isPositive(); steps++) {
      if (bracket.excess(at) > 0) {
        DoubleDouble below = x == first ? DoubleDouble.ZERO : at.subtract(mass);
        if (x == first || bracket.excess(below) <= 0) {
          return bracket.set(x, below, at);
        }
        at = below;
        mass = mass.divide(ratio(--x));
      } else {
        if (x + 1 == last) {
          return bracket.set(last, at, DoubleDouble.ONE);
        }
        mass = mass.multiply(ratio(x++));
        DoubleDouble above = at.add(mass);
        if (bracket.excess(above) > 0) {
          return bracket.set(x, at, above);
        }
        at = above;
      }
    }
    return false;
  }

  @Override
  public final void fill(long from, DoubleDouble[] entries) {
    double tolerance = tolerance(FILL_ACCURACY);
    DoubleDouble at = DoubleDouble.UNKNOWN;
    DoubleDouble mass = DoubleDouble.UNKNOWN;
    double widest = 0;
    for (int i = 0; i < entries.length; i++) {
      long x = from + i;
      if (x < first || x >= last) {
        entries[i] = x < first ? DoubleDouble.ZERO : DoubleDouble.ONE;
        continue;
      }
      if (mass.isPositive()) {
        mass = mass.multiply(ratio(x - 1));
        at = at.add(mass);
      }
      if (!(mass.isPositive() && at.radius() < widest)) {
        Anchor anchor = anchor(x, tolerance);
        at = anchor.cdf();
        mass = anchor.mass();
        widest = 4 * Math.max(tolerance, at.radius());
      }
      entries[i] = at;
    }
  }

  @Override
  public final double entriesPerDraw() {
    return 8;
  }
}
