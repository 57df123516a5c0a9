package dev.exactdraw.compound;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Binomial;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.Weights;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.Shares;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A multinomial draw: one binomial for each category but the last, until nothing is left. */
public final class Multinomial implements CompoundDraw {
  private final BigInteger n;
  private final Shares shares;

  private Multinomial(BigInteger n, Shares shares) {
    this.n = n;
    this.shares = shares;
  }

  /** Checks every weight first, so that a refusal comes before any draw. */
  public static Multinomial of(Real n, Real[] weights) {
    BigInteger count = Parameter.of("multinomial", "n", n).count();
    Weights.require("multinomial", weights);
    Weights.requireEachRestComparable("multinomial", weights);
    return new Multinomial(count, new Shares(weights));
  }

  @Override
  public List<BigInteger> draw(Function<Distribution, BigInteger> source) {
    List<BigInteger> counts = new ArrayList<>(shares.count());
    BigInteger left = n;
    for (int i = 0; i < shares.count() - 1; i++) {
      BigInteger count =
          left.signum() == 0 ? left : source.apply(Binomial.of(Real.of(left), shares.get(i)));
      counts.add(count);
      left = left.subtract(count);
    }
    counts.add(left);
    return counts;
  }
}
