package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A mean as an integer and a remainder. The distance of a value from it then keeps its precision,
 * although the two may share 60 leading bits.
 */
public final class LargeMean {
  /** Below this, double-doubles alone leave enough bits. */
  private static final double PLAIN_LIMIT = 0x1p28;

  private final long whole;
  private final DoubleDouble rest;
  private final IntFunction<Ball> exact;

  /** From a ball, once a draw has needed more digits. Threads may race on it. */
  private @Nullable DoubleDouble closerRest;

  public LargeMean(DoubleDouble rough, IntFunction<Ball> exact) {
    boolean large = rough.size() > PLAIN_LIMIT && rough.size() < Cell.VALUE_LIMIT;
    this.whole = large ? (long) rough.hi() : 0;
    this.rest =
        large ? DoubleDouble.sum(rough.hi() - (double) whole, rough.lo(), rough.radius()) : rough;
    this.exact = exact;
  }

  /** Encloses the mean − x, aiming at a radius of {@code accuracy}. */
  public DoubleDouble minus(long x, double accuracy) {
    DoubleDouble known = whole == 0 || rest.radius() <= accuracy ? rest : closerRest;
    if (known == null) {
      known = DoubleDouble.of(exact.apply(192).add(-whole));
      closerRest = known;
    }
    return known.add(DoubleDouble.of(whole - x));
  }

  /** Roughly floor(mean + offset), as a guess. */
  public long floorPlus(double offset) {
    double sum = rest.hi() + offset;
    return Math.abs(sum) < 0x1p61 ? whole + (long) Math.floor(sum) : Long.MAX_VALUE;
  }
}
