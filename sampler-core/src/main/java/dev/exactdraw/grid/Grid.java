package dev.exactdraw.grid;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Numbers a law's values by the integers x. Rounding passes from x to x + 1 at edge(x). Both grids
 * are symmetric about 0.
 */
public sealed interface Grid permits StepGrid, DoubleGrid {
  BigDecimal value(BigInteger x);

  Ball edge(BigInteger x, int precision);

  DoubleDouble edge(long x);

  BigFraction exactEdge(BigInteger x);

  /** Encloses edge(to) − edge(from), with its relative precision. */
  DoubleDouble between(long from, long to);

  /** Roughly edge(x) − edge(x − 1). */
  double width(long x);

  /** The least x whose edge is above the value, or null if that is still open at 4,096 bits. */
  @Nullable BigInteger round(Real value);

  /** The least x whose value is at least this rational. */
  BigInteger firstFrom(Real low);

  /** The greatest x whose value is at most this rational. */
  default BigInteger lastUpTo(Real high) {
    return firstFrom(high.negate()).negate();
  }

  /** A hint at the x for this value. NaN gives one that is out of range. */
  long near(double value);

  /** The same, for the value edge(x) + distance. */
  long past(long x, double distance);

  /** Whether the tiers on words can take this x and those near it. */
  boolean fitsWord(BigInteger x);
}
