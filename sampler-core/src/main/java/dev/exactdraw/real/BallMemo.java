package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import java.io.Serializable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the best enclosure of one number so far. Threads may race: any enclosure is right. */
@Internal
public final class BallMemo implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Ball best;

  public Ball get(int precision, IntFunction<Ball> enclose) {
    Ball known = best;
    if (known == null || known.precision() < precision) {
      int bits = (precision + 63) & -64;
      known = enclose.apply(bits).withPrecision(bits);
      best = known;
    }
    return known.withPrecision(precision);
  }
}
