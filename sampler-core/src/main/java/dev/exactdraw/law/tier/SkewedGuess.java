package dev.exactdraw.law.tier;

import dev.exactdraw.real.doubledouble.RoughFunctions;

/** The Cornish–Fisher guess at a quantile of a nearly normal count. It is only a hint. */
public final class SkewedGuess {
  private SkewedGuess() {}

  /**
   * What to add to the mean, before taking the floor, for the value at which the CDF passes u.
   *
   * @param skew the third cumulant over the second
   */
  public static double offset(double u, double spread, double skew) {
    double z = RoughFunctions.normalQuantile(u);
    return spread * z + skew * (z * z - 1) * (1.0 / 6) + 0.5;
  }
}
