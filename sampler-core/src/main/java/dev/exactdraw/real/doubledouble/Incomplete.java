package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import org.jspecify.annotations.Nullable;

/**
 * An incomplete gamma or beta function at a point x.
 *
 * @param power x^a exp(−x) / Γ(a), or x^a (1 − x)^b / B(a, b), from which a density or a mass
 *     follows. Far in a tail it is unknown.
 */
public record Incomplete(DoubleDouble cdf, DoubleDouble power) {
  static final Incomplete UNKNOWN = new Incomplete(DoubleDouble.UNKNOWN, DoubleDouble.UNKNOWN);

  private static final Incomplete FAR_BELOW = far(DoubleDouble.ZERO);
  private static final Incomplete FAR_ABOVE = far(DoubleDouble.ONE);

  private static Incomplete far(DoubleDouble cdf) {
    return new Incomplete(cdf.plusMinus(0x1p-120), DoubleDouble.UNKNOWN);
  }

  /**
   * The answer far in a tail, or null. By Chernoff's bound a tail is at most exp(−D), where a shape
   * a whose point lies e beyond it adds e − a log(1 + e/a) ≥ e² / (2 max(a, a + e)) to D.
   *
   * @param curvature the sum of 1 / max(a, a + e) over the shapes, within 1%
   */
  static @Nullable Incomplete ifFar(DoubleDouble excess, double curvature) {
    double e = excess.hi();
    if (e * e * curvature > 170 && excess.radius() < 0x1p-10 * Math.abs(e)) {
      return e > 0 ? FAR_ABOVE : FAR_BELOW;
    }
    return null;
  }
}
