package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.doubledouble.EulerMaclaurin;
import dev.exactdraw.real.doubledouble.RoughFunctions;
import dev.exactdraw.real.doubledouble.StandardNormal;

/** The discrete Gaussian's tier: the normal CDF, with Euler–Maclaurin's midpoint corrections. */
public final class GaussianSums implements DoubleDoubleCdf {
  /** Below this the corrections converge too poorly, and the masses are few. */
  private static final double LEAST_SIGMA = 2.5;

  /** √((2m)!), rounded up. */
  private static final double[] ROOT_FACTORIALS = rootFactorials();

  private final LargeMean mean;
  private final DoubleDouble inverse;
  private final DoubleDouble curvature;

  private GaussianSums(LargeMean mean, DoubleDouble sigma) {
    this.mean = mean;
    inverse = DoubleDouble.ONE.divide(sigma);
    curvature = inverse.multiply(inverse);
  }

  private static double[] rootFactorials() {
    double[] roots = new double[EulerMaclaurin.MOST_TERMS + 1];
    roots[0] = 1.01;
    for (int m = 1; m < roots.length; m++) {
      roots[m] = roots[m - 1] * Math.sqrt(2.0 * m * (2 * m - 1));
    }
    return roots;
  }

  public static DoubleDoubleCdf of(LargeMean mean, DoubleDouble sigma) {
    if (!(sigma.isSharp() && Math.abs(mean.floorPlus(0)) < 1L << 61)) {
      return NONE;
    }
    return sigma.hi() < LEAST_SIGMA ? narrow(mean, sigma) : new GaussianSums(mean, sigma);
  }

  /**
   * Adds up the masses within 12 sigma. Their ratio falls outward, and is below 1/2 at the ends, so
   * the last mass on each side bounds all beyond it.
   */
  private static DoubleDoubleCdf narrow(LargeMean mean, DoubleDouble sigma) {
    long mode = mean.floorPlus(0.5);
    int reach = 2 + (int) (12 * sigma.hi());
    DoubleDouble curvature = DoubleDouble.ONE.divide(sigma.multiply(sigma));
    DoubleDouble decay = DoubleDoubleMath.exp(curvature.negate());
    DoubleDouble[] weights = new DoubleDouble[2 * reach + 1];
    weights[reach] = DoubleDouble.ONE;
    for (int side = -1; side <= 1; side += 2) {
      DoubleDouble ratio =
          DoubleDoubleMath.exp(
              mean.minus(mode, 0x1p-66).multiply(side).add(-0.5).multiply(curvature));
      for (int i = 1; i <= reach; i++) {
        weights[reach + side * i] = weights[reach + side * (i - 1)].multiply(ratio);
        ratio = ratio.multiply(decay);
      }
    }
    return new PrefixSums(mode - reach, weights, weights[0].size() + weights[2 * reach].size());
  }

  /**
   * With z = (x + 1/2 − mean) / σ and Hermite's polynomials H, F is Φ(z) + φ(z) Σ (1 − 2^(1 − 2k))
   * B(2k) / (2k)! · H(2k − 1, z) / σ^(2k). After m terms the rest is at most |B(2m)| / (2m)! ·
   * E|H(2m)| / σ^(2m), and by Cauchy and Schwarz E|H(n)| ≤ √(n!). By Poisson's summation the masses
   * add up to σ √(2π) within 2^-170 of it. Past 14 σ, a tail is less than Φ(−13.8).
   */
  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    DoubleDouble z = mean.minus(x, accuracy).negate().add(0.5).multiply(inverse);
    if (Math.abs(z.hi()) - z.radius() > 14.1) {
      return new DoubleDouble(z.hi() > 0 ? 1 : 0, 0, 0x1p-130);
    }
    double tolerance = accuracy * inverse.hi();
    DoubleDouble slope = z.multiply(inverse);
    // These hold H(n, z) / σ^n, for n = 2k − 2 and 2k − 1.
    DoubleDouble even = DoubleDouble.ONE;
    DoubleDouble odd = slope;
    DoubleDouble sum = DoubleDouble.ZERO;
    double power = 1;
    double half = 2;
    for (int k = 1; ; k++) {
      DoubleDouble coefficient = EulerMaclaurin.coefficient(k);
      half *= 0.25;
      sum = sum.add(odd.multiply(coefficient.multiply(1 - half)));
      power *= curvature.size();
      double rest = coefficient.size() * ROOT_FACTORIALS[k] * power;
      if (rest < tolerance || k == EulerMaclaurin.MOST_TERMS) {
        DoubleDouble correction = StandardNormal.density(z).multiply(sum.multiply(inverse));
        return StandardNormal.cdf(z).add(correction).plusMinus(rest + 0x1p-169);
      }
      even = slope.multiply(odd).subtract(curvature.multiply(2 * k - 1).multiply(even));
      odd = slope.multiply(even).subtract(curvature.multiply(2 * k).multiply(odd));
    }
  }

  @Override
  public long guess(double u) {
    return mean.floorPlus(RoughFunctions.normalQuantile(u) / inverse.hi() + 0.5);
  }
}
