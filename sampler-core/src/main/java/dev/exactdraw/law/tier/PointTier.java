package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.real.DoubleDouble;
import java.math.BigInteger;

/** The tier of a law with one value. */
public record PointTier(long x) implements DoubleDoubleCdf {
  public static DoubleDoubleCdf of(Grid grid, BigInteger x) {
    return grid.fitsWord(x) ? new PointTier(x.longValue()) : NONE;
  }

  @Override
  public DoubleDouble cdf(long at, double accuracy) {
    return at < x ? DoubleDouble.ZERO : DoubleDouble.ONE;
  }

  @Override
  public long guess(double u) {
    return x;
  }

  @Override
  public boolean locate(Bracket bracket) {
    return bracket.set(x, DoubleDouble.ZERO, DoubleDouble.ONE);
  }
}
