package dev.exactdraw.compound;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.Weights;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** k indexes without replacement, each in proportion to its weight among those that are left. */
public final class WeightedChoice implements CompoundDraw {
  private static final String NAME = "weighted_choose";

  private final int k;
  private final Real[] weights;

  private WeightedChoice(int k, Real[] weights) {
    this.k = k;
    this.weights = weights;
  }

  /** Checks every weight first, so that a refusal comes before any draw. */
  public static WeightedChoice of(Real k, Real[] weights) {
    Weights.requireCount(NAME, weights.length);
    long possible = 0;
    for (int i = 0; i < weights.length; i++) {
      possible +=
          weights[i].rough().isPositive() || isAboveZero(Parameter.of(NAME, "w" + i, weights[i]))
              ? 1
              : 0;
    }
    BigInteger count =
        Parameter.of(NAME, "k", k)
            .countUpTo(BigInteger.valueOf(possible), "the number of weights above 0");
    return new WeightedChoice(count.intValueExact(), weights.clone());
  }

  /** Any weight may come to be the greatest that is left. */
  private static boolean isAboveZero(Parameter weight) {
    if (weight.nonNegative().signum() == 0) {
      return false;
    }
    Ball size = weight.value().enclose(64);
    weight.require(
        size.isPositive() || weight.value().enclose(Limits.COMPARISON_BITS).isPositive(),
        "0 or above 10^-(10^16)");
    return true;
  }

  @Override
  public List<BigInteger> draw(Function<Distribution, BigInteger> source) {
    List<BigInteger> chosen = new ArrayList<>(k);
    if (k > 0) {
      WeightTree left = new WeightTree(weights);
      while (chosen.size() < k) {
        BigInteger index = source.apply(left.law());
        left.remove(index.intValueExact());
        chosen.add(index);
      }
    }
    return chosen;
  }
}
