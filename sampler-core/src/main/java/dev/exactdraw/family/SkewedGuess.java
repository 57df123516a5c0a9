package dev.exactdraw.family;

import dev.exactdraw.real.special.PairNormal;

/** The Cornish–Fisher guess at a quantile of a nearly normal count. It is only a hint. */
final class SkewedGuess {
  private SkewedGuess() {}

  /**
   * @param skew the third cumulant over the second
   */
  static double quantile(double u, double mean, double variance, double skew) {
    double z = PairNormal.quantile(u);
    return Math.max(0, mean + Math.sqrt(variance) * z + skew * (z * z - 1) / 6 + 0.5);
  }
}
