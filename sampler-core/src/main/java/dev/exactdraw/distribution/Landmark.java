package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import java.util.function.IntFunction;

/** A value near the bulk of a law, and roughly how wide that bulk is. */
@Internal
public record Landmark(BigInteger centre, BigInteger spread) {
  public Landmark {
    spread = spread.max(BigInteger.ONE);
  }

  /** The centre is worked out closely enough to fall within the spread. */
  public static Landmark of(IntFunction<Ball> centre, Ball spread) {
    long digits = Math.max(0, Math.min(centre.apply(64).magnitude(), Limits.VALUE_BITS));
    return new Landmark(integerNear(centre.apply(64 + (int) digits)), integerNear(spread));
  }

  private static BigInteger integerNear(Ball value) {
    return value.magnitude() > Limits.VALUE_BITS ? BigInteger.ZERO : value.midpoint().floor(0);
  }
}
