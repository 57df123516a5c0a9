package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;

/** The tier of a law with few enough values to add up all their weights. */
public final class PrefixSums implements DoubleDoubleCdf {
  private final long first;
  private final double[] highs;
  private final double[] lows;
  private final DoubleDouble total;
  private final double outside;

  /**
   * @param weights those of the values from {@code first} on
   * @param outside bounds the weight of all other values
   */
  public PrefixSums(long first, DoubleDouble[] weights, double outside) {
    this.first = first;
    highs = new double[weights.length];
    lows = new double[weights.length];
    double hi = 0;
    double lo = 0;
    double radius = outside;
    for (int i = 0; i < weights.length; i++) {
      DoubleDouble sum = new DoubleDouble(hi, lo, radius).add(weights[i]);
      hi = sum.hi();
      lo = sum.lo();
      radius = sum.radius();
      highs[i] = hi;
      lows[i] = lo;
    }
    total = new DoubleDouble(hi, lo, radius);
    this.outside = outside == 0 ? 0 : DoubleDouble.of(outside).divide(total).size();
  }

  /** Radii only grow along the sum, so the last one covers every prefix. */
  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    if (x < first || x >= first + highs.length - 1) {
      return new DoubleDouble(x < first ? 0 : 1, 0, outside);
    }
    int index = (int) (x - first);
    return new DoubleDouble(highs[index], lows[index], total.radius()).divide(total);
  }

  @Override
  public long guess(double u) {
    double target = u * total.hi();
    return first + Bisection.firstTrue(0, highs.length - 1, i -> highs[(int) i] > target);
  }

  @Override
  public double entriesPerDraw() {
    return 4;
  }
}
