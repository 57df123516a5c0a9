package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Weighted;
import dev.exactdraw.law.Weights;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.util.List;

/** The index x in proportion to its weight. */
public final class Categorical extends Weighted {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("categorical", "w…")
          .support("an index from 0")
          .limits("weights >= 0, not all 0")
          .examples("categorical(%r, 0, %r, %p, %R)")
          .madeBy(a -> of(a.all()));

  private final Real[] weights;

  private Categorical(Real[] weights) {
    super(FAMILY, weights.length, i -> weights[i].signum() > 0);
    this.weights = weights;
  }

  public static Distribution of(Real... weights) {
    Real[] copy = weights.clone();
    Weights.require(FAMILY.name(), copy);
    Weights.requireComparable(FAMILY.name(), copy);
    return new Categorical(copy);
  }

  @Override
  protected Ball weight(int index, int precision) {
    return weights[index].enclose(precision);
  }

  @Override
  protected DoubleDouble doubleDoubleWeight(int index) {
    return weights[index].doubleDouble();
  }

  @Override
  protected List<?> arguments() {
    return List.of(weights);
  }
}
