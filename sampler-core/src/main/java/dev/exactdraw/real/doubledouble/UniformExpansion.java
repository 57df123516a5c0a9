package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;

/**
 * The incomplete gamma and beta functions for large shapes, in double-doubles, by Temme's change of
 * variable. The cost does not grow with the shapes. docs/algorithm.md derives the bounds.
 *
 * <p>With α = b / (a + b), β = 1 − α and ν = a α (for the gamma function, α = 1), the density is
 * proportional to exp(−ν ζ² / 2) f(ζ), where f = ζ / v and v v′ = ζ (1 + (α − β) v − α β v²). For
 * every real ζ, f differs from its first N Taylor terms by at most 27 (|ζ| / 0.6)^N.
 */
public final class UniformExpansion {
  private static final double LEAST_VARIANCE = 200;

  /** Past this, a series has too many terms to be worth the digits that it adds. */
  private static final double MOST_VARIANCE_OF_A_SERIES = 0x1p21;

  private static final int MOST_TERMS = 48;
  private static final DoubleDouble THIRD = DoubleDouble.ONE.divide(DoubleDouble.of(3.0));
  private static final double[] GAMMA_SERIES = series(1, 0, -1, MOST_TERMS);
  private static final double[] ROUNDING = roundingBounds();

  private UniformExpansion() {}

  /** The even number of terms that meets the tolerance at ν, or 0 if a series should serve. */
  static int terms(double variance, double tolerance) {
    if (!(variance > LEAST_VARIANCE)) {
      return 0;
    }
    double inverse = 1 / variance;
    double rounding = 3 * ROUNDING[3] * inverse * Math.sqrt(inverse);
    if (rounding > tolerance && variance < MOST_VARIANCE_OF_A_SERIES) {
      return 0;
    }
    double ratio = inverse / 0.36;
    double cut = 2.1 * 27 * 3 * ratio * ratio;
    int terms = 4;
    for (; terms <= MOST_TERMS && cut > Math.max(tolerance, rounding); terms += 2) {
      cut *= (terms + 1) * ratio;
    }
    return terms <= MOST_TERMS ? terms : 0;
  }

  /** Encloses P(a, x), given {@code excess} = x − a. */
  static Incomplete gamma(DoubleDouble a, DoubleDouble excess, int terms) {
    DoubleDouble inverse = DoubleDouble.ONE.divide(a);
    DoubleDouble defect = DoubleDoubleMath.log1pDefect(excess.multiply(inverse));
    return integrate(
        excess,
        defect.multiply(inverse),
        inverse,
        DoubleDouble.ONE,
        DoubleDouble.ZERO,
        GAMMA_SERIES,
        terms);
  }

  /** Encloses I_x(a, b), given {@code excess} = (a + b) x − a. */
  static Incomplete beta(DoubleDouble a, DoubleDouble b, DoubleDouble excess, int terms) {
    DoubleDouble overA = DoubleDouble.ONE.divide(a);
    DoubleDouble overB = DoubleDouble.ONE.divide(b);
    DoubleDouble left = DoubleDoubleMath.log1pDefect(excess.multiply(overA)).multiply(overA);
    DoubleDouble right =
        DoubleDoubleMath.log1pDefect(excess.multiply(overB).negate()).multiply(overB);
    DoubleDouble alpha = b.divide(a.add(b));
    DoubleDouble skew = alpha.multiply(2).add(-1);
    DoubleDouble product = alpha.multiply(alpha.complement());
    if (!(skew.radius() + product.radius() < 0x1p-60)) {
      return Incomplete.UNKNOWN;
    }
    double[] series = series(skew.hi(), product.hi(), -1, terms);
    return integrate(excess, left.add(right), overA.add(overB), skew, product, series, terms);
  }

  /**
   * With z² / 2 = excess² · curvature and spread² = 1/ν, writes Σ f(n) (spread t)^n as c + t S(t) −
   * S′(t). The result is then Φ(z) − φ(z) S(z) / c, and the power φ(z) / (c spread). The terms from
   * n = 3 on are in doubles.
   */
  private static Incomplete integrate(
      DoubleDouble excess,
      DoubleDouble curvature,
      DoubleDouble spreadSquared,
      DoubleDouble skew,
      DoubleDouble product,
      double[] series,
      int terms) {
    DoubleDouble spread = spreadSquared.sqrt();
    DoubleDouble z = excess.multiply(curvature.multiply(2).sqrt());
    double scale = spread.hi();
    if (!(spread.size() < 0.125 && spread.radius() < 0x1p-60 * scale && z.radius() < 0x1p-54)) {
      return Incomplete.UNKNOWN;
    }
    double square = scale * scale;
    double point = z.hi() * scale;
    // With S(n − 1) = spread^n T(n): T(n) = f(n) + (n + 1) spread² T(n + 2).
    double next = 0;
    double afterNext = 0;
    double polynomial = 0;
    double rounding = 0;
    for (int n = terms - 1; n >= 3; n--) {
      double current = Math.fma((n + 1) * square, afterNext, series[n]);
      polynomial = Math.fma(polynomial, point, current);
      rounding = Math.fma(rounding, scale, ROUNDING[n]);
      afterNext = next;
      next = current;
    }
    double cut = 27;
    for (int n = 1; n < terms; n += 2) {
      cut *= n * square * (1 / 0.36);
    }
    double cube = square * scale;
    // Both the integral and its total c, which is near 1, are off by at most this.
    double error = 1.001 * (cut + rounding * cube);
    DoubleDouble constant = skew.multiply(spread).multiply(THIRD).negate().add(2 * cube * next);
    DoubleDouble linear =
        product
            .complement()
            .multiply(spreadSquared)
            .multiply(THIRD)
            .multiply(0.25)
            .add(3 * cube * scale * afterNext);
    DoubleDouble correction =
        constant.add(linear.multiply(z)).add(cube * z.hi() * z.hi() * polynomial);
    DoubleDouble share = StandardNormal.density(z).divide(linear.add(1));
    return new Incomplete(
        StandardNormal.cdf(z).subtract(share.multiply(correction)).plusMinus(2.1 * error),
        share.plusMinus(1.1 * error * share.size()).divide(spread));
  }

  /** The Taylor coefficients of f. With {@code sign} 1 nothing cancels, which gives a majorant. */
  private static double[] series(double skew, double product, int sign, int terms) {
    double[] v = new double[terms + 1];
    double[] vSquared = new double[terms + 2];
    double[] f = new double[terms];
    v[1] = 1;
    vSquared[2] = 1;
    f[0] = 1;
    for (int n = 2; n <= terms; n++) {
      vSquared[n + 1] = 2 * (skew * v[n - 1] + sign * product * vSquared[n - 1]) / (n + 1);
      double cross = 0;
      double quotient = 0;
      for (int i = 2; i < n; i++) {
        cross = Math.fma(v[i], v[n + 1 - i], cross);
        quotient = Math.fma(v[i], f[n - i], quotient);
      }
      v[n] = (vSquared[n + 1] + sign * cross) / 2;
      f[n - 1] = sign * (quotient + v[n]);
    }
    return f;
  }

  /**
   * Each monomial of the n-th term passes through at most n (n + 21) roundings, those of its inputs
   * included, and its Gaussian moment is at most (n − 1)!!.
   */
  private static double[] roundingBounds() {
    double[] bounds = series(1, 0.25, 1, MOST_TERMS);
    for (int n = 0; n < MOST_TERMS; n++) {
      bounds[n] *= n * (n + 21) * 0x1p-53;
      for (int factor = n - 1; factor > 1; factor -= 2) {
        bounds[n] *= factor;
      }
    }
    return bounds;
  }
}
