package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;

/** The Taylor coefficients of f in the {@link UniformExpansion}, from α − β and α β. */
final class ExpansionTerms {
  private ExpansionTerms() {}

  /** The first 1, 3 or 6, by their closed forms. */
  static DoubleDouble[] leading(DoubleDouble skew, DoubleDouble product, int count) {
    DoubleDouble[] f = new DoubleDouble[count];
    DoubleDouble even = product.complement();
    f[0] = DoubleDouble.ONE;
    if (count > 1) {
      f[1] = skew.divide(DoubleDouble.of(-3.0));
      f[2] = even.divide(DoubleDouble.of(12.0));
    }
    if (count > 3) {
      DoubleDouble odd = skew.multiply(product.add(2));
      f[3] = odd.divide(DoubleDouble.of(-135.0));
      f[4] = even.multiply(even).divide(DoubleDouble.of(864.0));
      f[5] = odd.multiply(even).divide(DoubleDouble.of(5670.0));
    }
    return f;
  }

  static double[] inDoubles(double skew, double product, int terms) {
    return byRecurrence(skew, product, -1, terms);
  }

  /**
   * Bounds what rounding does to the integral of each term. A monomial of the n-th passes through
   * at most n (n + 32) roundings, as docs/algorithm.md counts, and its Gaussian moment is at most
   * (n − 1)!!.
   */
  static double[] roundingBounds(int terms) {
    double[] bounds = byRecurrence(1, 0.25, 1, terms);
    for (int n = 0; n < terms; n++) {
      bounds[n] *= n * (n + 32) * 0x1p-53;
      for (int factor = n - 1; factor > 1; factor -= 2) {
        bounds[n] *= factor;
      }
    }
    return bounds;
  }

  /** With {@code sign} 1 nothing cancels, which gives a majorant. */
  private static double[] byRecurrence(double skew, double product, int sign, int terms) {
    double[] v = new double[terms + 1];
    double[] f = new double[terms];
    v[1] = 1;
    f[0] = 1;
    // The coefficients n − 1 and n of v².
    double squareBefore = 0;
    double square = 1;
    for (int n = 2; n <= terms; n++) {
      double squareAfter =
          Math.fma(skew, v[n - 1], sign * product * squareBefore) * (2.0 / (n + 1));
      squareBefore = square;
      square = squareAfter;
      double cross = 0;
      double quotient = 0;
      for (int i = 2; i < n; i++) {
        cross = Math.fma(v[i], v[n + 1 - i], cross);
        quotient = Math.fma(v[i], f[n - i], quotient);
      }
      v[n] = (squareAfter + sign * cross) / 2;
      f[n - 1] = sign * (quotient + v[n]);
    }
    return f;
  }
}
