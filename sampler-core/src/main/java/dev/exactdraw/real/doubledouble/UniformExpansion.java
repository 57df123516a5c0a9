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
  /** From this variance on, the bounds are tight enough to decide nearly every draw. */
  public static final double LEAST_VARIANCE = 450;

  private static final int MOST_TERMS = 48;
  private static final DoubleDouble THIRD = DoubleDouble.ONE.divide(DoubleDouble.of(3.0));
  private static final double[] GAMMA_SERIES = series(1, 0, -1, MOST_TERMS);
  private static final double[] ROUNDING = roundingBounds();

  private UniformExpansion() {}

  /** Encloses P(a, x), given {@code excess} = x − a. */
  public static DoubleDouble gamma(DoubleDouble a, DoubleDouble excess) {
    DoubleDouble spread = DoubleDouble.ONE.divide(a).sqrt();
    DoubleDouble z =
        excess
            .multiply(spread)
            .multiply(DoubleDoubleMath.log1pDefect(excess.divide(a)).multiply(2).sqrt());
    return integrate(z, spread, DoubleDouble.ONE, DoubleDouble.ZERO, GAMMA_SERIES);
  }

  /** Encloses I_x(a, b), given {@code excess} = (a + b) x − a. */
  public static DoubleDouble beta(DoubleDouble a, DoubleDouble b, DoubleDouble excess) {
    DoubleDouble total = a.add(b);
    DoubleDouble left = DoubleDoubleMath.log1pDefect(excess.divide(a)).divide(a);
    DoubleDouble right = DoubleDoubleMath.log1pDefect(excess.divide(b).negate()).divide(b);
    DoubleDouble z = excess.multiply(left.add(right).multiply(2).sqrt());
    DoubleDouble alpha = b.divide(total);
    DoubleDouble spread = DoubleDouble.ONE.divide(a.multiply(alpha)).sqrt();
    DoubleDouble skew = b.subtract(a).divide(total);
    DoubleDouble product = alpha.multiply(a.divide(total));
    if (!(skew.radius() + product.radius() < 0x1p-60)) {
      return DoubleDouble.UNKNOWN;
    }
    return integrate(
        z, spread, skew, product, series(skew.hi(), product.hi(), -1, terms(spread.size())));
  }

  /**
   * Writes Σ f(n) (spread t)^n as c + t S(t) − S′(t), so that the result is Φ(z) − φ(z) S(z) / c.
   * The terms from n = 3 on are in doubles.
   */
  private static DoubleDouble integrate(
      DoubleDouble z,
      DoubleDouble spread,
      DoubleDouble skew,
      DoubleDouble product,
      double[] series) {
    double scale = spread.hi();
    if (!(spread.size() < 0.125 && spread.radius() < 0x1p-60 * scale && z.radius() < 0x1p-54)) {
      return DoubleDouble.UNKNOWN;
    }
    int terms = terms(spread.size());
    double point = z.hi() * scale;
    // With S(n − 1) = spread^n T(n): T(n) = f(n) + (n + 1) spread² T(n + 2).
    double next = 0;
    double afterNext = 0;
    double polynomial = 0;
    double rounding = 0;
    double cut = 27;
    for (int n = terms - 1; n >= 3; n--) {
      double current = series[n] + (n + 1) * scale * scale * afterNext;
      polynomial = polynomial * point + current;
      rounding = rounding * scale + ROUNDING[n];
      afterNext = next;
      next = current;
    }
    for (int n = 1; n < terms; n += 2) {
      cut *= n * scale * scale / 0.36;
    }
    double cube = scale * scale * scale;
    DoubleDouble constant = skew.multiply(spread).multiply(THIRD).negate().add(2 * cube * next);
    DoubleDouble linear =
        product
            .complement()
            .multiply(spread)
            .multiply(spread)
            .multiply(THIRD)
            .multiply(0.25)
            .add(3 * cube * scale * afterNext);
    DoubleDouble correction =
        constant.add(linear.multiply(z)).add(cube * z.hi() * z.hi() * polynomial);
    // Both the integral and its total c, which is near 1, are off by at most these errors.
    return StandardNormal.cdf(z)
        .subtract(StandardNormal.density(z).multiply(correction).divide(linear.add(1)))
        .plusMinus(2.1 * (cut + rounding * cube));
  }

  /** The even number of terms after which the cut is small beside one value's mass. */
  private static int terms(double spread) {
    double ratio = spread * spread / 0.36;
    double cut = 27 * 3 * ratio * ratio;
    int terms = 4;
    for (; terms < MOST_TERMS && cut > 0x1p-59 * spread; terms += 2) {
      cut *= (terms + 1) * ratio;
    }
    return terms;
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
        cross += v[i] * v[n + 1 - i];
        quotient += v[i] * f[n - i];
      }
      v[n] = (vSquared[n + 1] + sign * cross) / 2;
      f[n - 1] = sign * (quotient + v[n]);
    }
    return f;
  }

  /**
   * Each monomial of the n-th term passes through fewer than 6 n (n + 12) roundings, those of its
   * inputs included, and its Gaussian moment is at most (n − 1)!!.
   */
  private static double[] roundingBounds() {
    double[] bounds = series(1, 0.25, 1, MOST_TERMS);
    for (int n = 0; n < MOST_TERMS; n++) {
      bounds[n] *= 6 * n * (n + 12) * 0x1p-53;
      for (int factor = n - 1; factor > 1; factor -= 2) {
        bounds[n] *= factor;
      }
    }
    return bounds;
  }
}
