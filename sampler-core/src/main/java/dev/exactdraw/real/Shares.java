package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Each weight's share of the weights from it on, w(i) / (w(i) + … + w(last)). The cost is linear in
 * their number, and neither a share nor its complement loses digits, however unequal they are.
 */
@Internal
public final class Shares {
  private static final double TIGHT_RADIUS = 0x1p-80;

  private final Real[] weights;

  /** The total of the weights after each, or null where all of those are 0. */
  private final @Nullable Real[] rests;

  /** The weights must be at least 0. */
  public Shares(Real[] weights) {
    this.weights = weights.clone();
    rests = new Real[weights.length];
    // Sums of runs that double in length keep the expression for each total shallow.
    Deque<Real> runs = new ArrayDeque<>();
    Deque<Real> totals = new ArrayDeque<>();
    int seen = 0;
    for (int i = weights.length - 1; i >= 0; i--) {
      rests[i] = totals.peek();
      if (weights[i].signum() > 0) {
        Real run = weights[i];
        for (int merges = Integer.numberOfTrailingZeros(++seen); merges > 0; merges--) {
          run = total(run, runs.pop());
          totals.pop();
        }
        runs.push(run);
        totals.push(totals.isEmpty() ? run : total(run, totals.element()));
      }
    }
  }

  public int count() {
    return weights.length;
  }

  /** The share at this index, which is 0 for a weight of 0. */
  public Real get(int index) {
    if (weights[index].signum() == 0) {
      return Real.of(0);
    }
    Real rest = rests[index];
    return rest == null ? Real.of(1) : of(weights[index], rest);
  }

  private static Real total(Real first, Real second) {
    return first.unchecked(
        Operation.TOTAL, second, first.doubleDouble().add(second.doubleDouble()));
  }

  /** part / (part + rest). Weights past the range of doubles may still have an ordinary share. */
  public static Real of(Real part, Real rest) {
    DoubleDouble quick = part.doubleDouble().divide(part.doubleDouble().add(rest.doubleDouble()));
    Real share = part.unchecked(Operation.SHARE, rest, quick);
    return quick.radius() < TIGHT_RADIUS
        ? share
        : part.unchecked(Operation.SHARE, rest, DoubleDouble.of(share.enclose(128)));
  }
}
