package dev.exactdraw.law.continuous;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import org.jspecify.annotations.Nullable;

/** A continuous law before it is rounded. */
public interface Curve {
  /** Bits added for the roundings of a closed formula. */
  int GUARD = 32;

  /** The least value of a law that starts at 0. */
  Parameter ZERO = Parameter.of("", "the least value", Real.of(0));

  /** Encloses P(V ≤ v) and P(V &gt; v), for v strictly between the least and the greatest value. */
  Tails tails(Edge v, int precision);

  DoubleDoubleCdf tier(Edges edges);

  default @Nullable Parameter least() {
    return null;
  }

  default @Nullable Parameter greatest() {
    return null;
  }

  /** A value in the bulk. It is only a hint. */
  Ball centre(int precision);

  /** Roughly how wide the bulk is. */
  Ball spread();

  /** A curve whose density obeys Pearson's equation. */
  interface OfPearson extends Curve {
    Pearson equation(Edge v);
  }
}
