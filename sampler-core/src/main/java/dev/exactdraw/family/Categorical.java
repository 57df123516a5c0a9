package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;

/** The index x in proportion to its weight. */
public final class Categorical extends Weighted {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "categorical";

  private final Real[] weights;

  private Categorical(Real[] weights) {
    super(weights.length, i -> weights[i].signum() > 0);
    this.weights = weights;
  }

  public static Distribution of(Real... weights) {
    Real[] copy = weights.clone();
    Weights.require(NAME, copy);
    Weights.requireComparable(NAME, copy);
    return new Categorical(copy);
  }

  @Override
  Ball weight(int index, int precision) {
    return weights[index].enclose(precision);
  }

  @Override
  DoubleDouble doubleDoubleWeight(int index) {
    return weights[index].doubleDouble();
  }

  @Override
  public String toString() {
    return call(NAME, (Object[]) weights);
  }
}
