package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;

/** Enclosures of π and log 2. */
@Internal
public final class Constants {
  private static final BallMemo PI = new BallMemo();
  private static final BallMemo LOG_TWO = new BallMemo();
  private static final int GUARD = 32;

  private Constants() {}

  /** Machin's formula. */
  public static Ball pi(int precision) {
    return PI.get(
        precision,
        bits -> oddSeries(5, -1, bits).multiply(16).subtract(oddSeries(239, -1, bits).multiply(4)));
  }

  /** log 2 = 2 atanh(1/3). */
  public static Ball logTwo(int precision) {
    return LOG_TWO.get(precision, bits -> oddSeries(3, 1, bits).scaleByTwo(1));
  }

  /** Σ sign^k / ((2k + 1) n^(2k+1)). The rest is at most twice its first power. */
  private static Ball oddSeries(int n, int sign, int precision) {
    Ball power = Ball.of(1, precision + GUARD).divide(n);
    Ball sum = Ball.of(0, precision + GUARD);
    for (int k = 1; !power.isNegligibleBeside(sum); k += 2) {
      sum = sum.add(power.divide(k));
      power = power.divide((long) sign * n * n);
    }
    return sum.plusMinus(power.scaleByTwo(1));
  }
}
