package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import java.util.stream.IntStream;

/**
 * A CDF near a point x, where its density is proportional to x^(a − 1) y^(b − 1) exp(−c x), with y
 * = 1 − x. Either c is 0, or 1/y is taken as 0.
 *
 * <p>Let L be the slope of the log-density, K = (a + 1)/x² + (b + 1)/y², and R = 1 / (2 max(|L|,
 * √K)). In θ = h / R the density g obeys (1 + p₁θ + p₂θ²) g′ = (q₀ + q₁θ) g, where |p₂| ≤ 1/8 and
 * the others are at most 1/2. So its coefficients obey (n + 1) d(n + 1) = (q₀ − n p₁) d(n) + (q₁ −
 * (n − 1) p₂) d(n − 1), whose multipliers add up to at most 7/8 (n + 1). Hence |d(n)| ≤ 1, and
 * errors do not grow. If q₀ is off by e, each step adds e + 20 u, and the sum in doubles 6 u to
 * each term.
 */
public final class TaylorStep {
  private static final int TERMS = 12;
  private static final double[] RECIPROCALS =
      IntStream.rangeClosed(0, TERMS).mapToDouble(n -> 1.0 / n).toArray();

  private final DoubleDouble cdf;
  private final DoubleDouble density;
  private final double reach;
  private final double termError;

  /** The coefficients d(n) / (n + 1) of the mean density over a step. */
  private final double[] mean = new double[TERMS];

  /** Each double must be within 3 u of the true number, and c must be exact. */
  TaylorStep(
      DoubleDouble cdf,
      DoubleDouble density,
      double a,
      double overX,
      double b,
      double overY,
      double c) {
    this.cdf = cdf;
    this.density = density;
    double slope = (a - 1) * overX - (b - 1) * overY - c;
    double bend = (a + 1) * overX * overX + (b + 1) * overY * overY;
    reach = 0.499 / Math.max(Math.abs(slope), Math.sqrt(bend));
    double slopeError = 0x1p-49 * reach * ((a + 1) * overX + (b + 1) * overY + c);
    termError = slopeError < 0x1p-12 ? slopeError + 0x1p-48 : Double.NaN;

    double left = reach * overX;
    double right = reach * overY;
    double p1 = left - right;
    double p2 = -left * right;
    double q0 = reach * slope;
    double q1 = q0 * p1 - (a - 1) * left * left - (b - 1) * right * right;
    double before = 0;
    double current = 1;
    for (int n = 0; n + 1 < TERMS; n++) {
      double inverse = RECIPROCALS[n + 1];
      double next =
          Math.fma((q0 - n * p1) * inverse, current, (q1 - (n - 1) * p2) * inverse * before);
      before = current;
      current = next;
      mean[n + 1] = next * RECIPROCALS[n + 2];
    }
  }

  /** Encloses the CDF at x. */
  public DoubleDouble atStart() {
    return cdf;
  }

  /** Encloses the CDF at x + h. For |θ| ≤ 1/2, the terms left out add up to less than θ^12. */
  public DoubleDouble cdf(DoubleDouble h) {
    double theta = h.hi() / reach;
    double size = Math.abs(theta);
    double fourth = (size * size) * (size * size);
    double error =
        size <= 0.5 && h.isSharp() ? 2 * size * termError + fourth * fourth * fourth : Double.NaN;
    return cdf.add(density.multiply(h).multiply(DoubleDouble.sum(1, meanExcess(theta), error)));
  }

  private double meanExcess(double theta) {
    double sum = 0;
    for (int n = TERMS - 1; n > 0; n--) {
      sum = Math.fma(sum, theta, mean[n]);
    }
    return sum * theta;
  }

  /** Roughly the h at which the CDF has risen by {@code rise}, or a safe step toward it. */
  public double solve(double rise) {
    double target = rise / (density.hi() * reach);
    if (!(Math.abs(target) < 0.4)) {
      return reach * Math.max(-1.5, Math.min(1.5, target));
    }
    double theta = target / (1 + target * mean[1]);
    for (int i = 0; i < 2; i++) {
      double slope = 1 + theta * (2 * mean[1] + theta * (3 * mean[2] + theta * 4 * mean[3]));
      theta -= ((theta - target) + theta * meanExcess(theta)) / slope;
    }
    return reach * theta;
  }
}
