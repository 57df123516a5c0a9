package dev.exactdraw.law;

import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the laws with weights w0, w1, … share: their checks, and their range. */
public final class Weights {
  private Weights() {}

  /** Each must be at least 0, and not all 0. */
  public static void require(String family, Real[] weights) {
    requireCount(family, weights.length);
    boolean anyPositive = false;
    for (int i = 0; i < weights.length; i++) {
      anyPositive |=
          weights[i].rough().isPositive()
              || Parameter.of(family, "w" + i, weights[i]).nonNegative().signum() > 0;
    }
    if (!anyPositive) {
      throw new ParameterException(
          family, "weights", "are all 0, but at least one must be above 0");
    }
  }

  public static void requireCount(String family, int count) {
    if (count < 1 || count > Limits.WEIGHTS) {
      throw new ParameterException(
          family,
          "weights",
          "must number from 1 to " + Limits.WEIGHTS + ", but there are " + count);
    }
  }

  /** Refuses checked weights whose total is too small to divide by. */
  public static void requireComparable(String family, Real[] weights) {
    Total total = new Total(family, weights);
    for (int i = weights.length - 1; i >= 0 && !total.isAmple(); i--) {
      total.add(i);
    }
    total.requireResolved("the greatest weight");
  }

  /** The same, for the weights from each one on. */
  public static void requireEachRestComparable(String family, Real[] weights) {
    Total total = new Total(family, weights);
    for (int i = weights.length - 1; i >= 0 && !total.isAmple(); i--) {
      total.add(i);
      total.requireResolved("the greatest of the weights from w" + i + " on");
    }
  }

  /**
   * The weights as double-doubles. If those cannot hold their total, as for weights near 10^-400,
   * all are scaled by one power of two.
   */
  public static DoubleDouble[] inRange(
      int count, IntFunction<DoubleDouble> quick, BiFunction<Integer, Integer, Ball> enclose) {
    DoubleDouble[] weights = new DoubleDouble[count];
    double total = 0;
    double radius = 0;
    for (int i = 0; i < count; i++) {
      weights[i] = quick.apply(i);
      total += weights[i].hi();
      radius += weights[i].radius();
    }
    if (!(radius < 0x1p-64 * total && total > 0x1p-900 && total < 0x1p1000)) {
      List<Ball> balls = IntStream.range(0, count).mapToObj(i -> enclose.apply(i, 128)).toList();
      long greatest = balls.stream().mapToLong(Ball::magnitude).max().orElseThrow();
      Arrays.setAll(weights, i -> DoubleDouble.of(balls.get(i).scaleByTwo(-greatest)));
    }
    return weights;
  }

  /** A ball only bounds a weight such as exp(−10^20), so another must outweigh that bound. */
  private static final class Total {
    /** Far above the bound on any such weight. */
    private static final long AMPLE_BITS = -(1L << 50);

    private final String family;
    private final Real[] weights;
    private int terms;
    private long resolvedBits = Long.MIN_VALUE;
    private long boundedBits = Long.MIN_VALUE;
    private int bounded = -1;

    Total(String family, Real[] weights) {
      this.family = family;
      this.weights = weights;
    }

    boolean isAmple() {
      return resolvedBits > AMPLE_BITS;
    }

    void add(int index) {
      Real weight = weights[index];
      if (weight.rough().isPositive()) {
        resolvedBits = Double.MIN_EXPONENT;
      } else if (weight.signum() > 0) {
        terms++;
        Ball rough = weight.enclose(64);
        Ball size = rough.isPositive() ? rough : weight.enclose(Limits.COMPARISON_BITS);
        if (size.isPositive()) {
          resolvedBits = Math.max(resolvedBits, size.magnitude());
        } else {
          boundedBits = Math.max(boundedBits, size.magnitude());
          bounded = index;
        }
      }
    }

    void requireResolved(String greatest) {
      if (terms > 1 && bounded >= 0 && resolvedBits < boundedBits + Limits.PRECISION_BITS) {
        throw new ParameterException(
            family,
            "w" + bounded,
            "is %s, which is too small to compare with the others: %s must be above 10^-(10^16)"
                .formatted(Excerpt.of(weights[bounded]), greatest));
      }
    }
  }
}
