package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The even Bernoulli numbers, from exact tangent numbers. */
final class BernoulliNumbers {
  private static final int KEPT_PRECISION = 512;
  private static final @Nullable Ball[] KEPT = new Ball[128];
  private static volatile List<BigInteger> tangents = List.of();

  private BernoulliNumbers() {}

  /** Encloses B(2k), for k ≥ 1. */
  static Ball even(int k, int precision) {
    if (k >= KEPT.length || precision > KEPT_PRECISION) {
      return compute(k, precision);
    }
    Ball kept = KEPT[k];
    if (kept == null) {
      kept = compute(k, KEPT_PRECISION);
      KEPT[k] = kept;
    }
    return kept.withPrecision(precision);
  }

  /** B(2k) = (−1)^(k−1) 2k T(k) / (4^k (4^k − 1)). */
  private static Ball compute(int k, int precision) {
    List<BigInteger> known = tangents;
    if (known.size() < k) {
      known = tangentNumbers(Math.max(32, k + k / 2));
      tangents = known;
    }
    return Ball.of(known.get(k - 1), precision)
        .multiply(k % 2 == 1 ? 2L * k : -2L * k)
        .divide(Ball.of(BigInteger.ONE.shiftLeft(2 * k).subtract(BigInteger.ONE), precision))
        .scaleByTwo(-2L * k);
  }

  /** The triangular recurrence of Brent and Harvey. */
  private static List<BigInteger> tangentNumbers(int count) {
    BigInteger[] numbers = new BigInteger[count];
    numbers[0] = BigInteger.ONE;
    for (int k = 1; k < count; k++) {
      numbers[k] = numbers[k - 1].multiply(BigInteger.valueOf(k));
    }
    for (int k = 1; k < count; k++) {
      Ball.checkInterruption();
      for (int j = k; j < count; j++) {
        BigInteger carried = numbers[j - 1].multiply(BigInteger.valueOf((long) j - k));
        numbers[j] = carried.add(numbers[j].multiply(BigInteger.valueOf(j - k + 2L)));
      }
    }
    return List.of(numbers);
  }
}
