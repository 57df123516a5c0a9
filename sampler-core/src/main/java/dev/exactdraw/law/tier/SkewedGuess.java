package dev.exactdraw.law.tier;

import dev.exactdraw.real.doubledouble.StandardNormal;

/** The Cornish–Fisher guess at a quantile of a nearly normal count. It is only a hint. */
public final class SkewedGuess {
  private SkewedGuess() {}

  /**
   * Guesses the value at which the CDF reaches u.
   *
   * @param skew the third cumulant over the second
   */
  public static double quantile(double u, double mean, double variance, double skew) {
    double z = StandardNormal.quantile(u);
    return Math.max(0, mean + Math.sqrt(variance) * z + skew * (z * z - 1) / 6 + 0.5);
  }
}
