package dev.exactdraw.law;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A law made of other laws. It is defined by the mass of a range, so that nothing cancels. */
public abstract class Combinator extends BuiltInLaw {
  private static final long serialVersionUID = 1L;

  private final int depth;

  protected Combinator(
      Family family, @Nullable BigInteger lowerBound, Grid grid, Distribution... parts) {
    super(family, lowerBound, grid);
    int deepest = 0;
    for (Distribution part : parts) {
      if (!part.labels().isEmpty()) {
        throw new ParameterException(
            name, "d", "has labels, but only a law of numbers can go into " + name);
      }
      deepest = Math.max(deepest, part instanceof Combinator inner ? inner.depth : 0);
    }
    depth = deepest + 1;
    if (depth > Limits.DEPTH) {
      throw new ParameterException(
          name, "d", "is past the limit of " + Limits.DEPTH + " distributions within each other");
    }
  }

  @Override
  protected final Ball encloseCdf(BigInteger x, int precision) {
    return mass(null, x, precision);
  }

  @Override
  protected final Ball encloseSurvival(BigInteger x, int precision) {
    return mass(x.add(BigInteger.ONE), null, precision);
  }

  @Override
  public abstract Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision);
}
