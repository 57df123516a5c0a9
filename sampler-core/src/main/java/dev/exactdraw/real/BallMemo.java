package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import java.io.Serializable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best enclosure of one number so far. Threads may race: any enclosure is right.
 *
 * <p>So two calls at one precision may give different balls. An integer or a branch that is taken
 * from one, and that two results must agree on, has to be worked out once and kept.
 */
@Internal
public final class BallMemo implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Ball coarse;

  /** Kept apart, so that a range check is not decided by digits that some draw happened to need. */
  private transient @Nullable Ball beyondChecks;

  public Ball get(int precision, IntFunction<Ball> enclose) {
    boolean fine = precision > Limits.COMPARISON_BITS;
    Ball known = fine ? beyondChecks : coarse;
    if (known == null || known.precision() < precision) {
      int bits = (precision + 63) & -64;
      known = enclose.apply(bits).withPrecision(bits);
      if (fine) {
        beyondChecks = known;
      } else {
        coarse = known;
      }
    }
    return known.withPrecision(precision);
  }
}
