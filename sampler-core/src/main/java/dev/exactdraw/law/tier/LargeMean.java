package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import java.util.function.IntFunction;

/**
 * A mean as an integer and a remainder. The distance of a value from it then keeps its precision,
 * although the two may share 60 leading bits.
 */
public record LargeMean(long whole, DoubleDouble rest) {
  /** Below this, double-doubles alone leave enough bits. */
  private static final double PLAIN_LIMIT = 0x1p28;

  public static LargeMean of(DoubleDouble rough, IntFunction<Ball> exact) {
    if (!(rough.size() > PLAIN_LIMIT && rough.size() < Cell.VALUE_LIMIT)) {
      return new LargeMean(0, rough);
    }
    long whole = (long) rough.hi();
    return new LargeMean(
        whole,
        rough.radius() < 0x1p-58
            ? DoubleDouble.sum(rough.hi() - (double) whole, rough.lo(), rough.radius())
            : DoubleDouble.of(exact.apply(192).add(-whole)));
  }

  public DoubleDouble minus(long x) {
    return rest.add(DoubleDouble.of(whole - x));
  }
}
