package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;

/**
 * A standard gamma or beta law, whose CDF costs so much that a draw should ask for it only once.
 */
public interface PowerDensity {
  /** Encloses the CDF at a point inside the support, aiming at a radius of {@code tolerance}. */
  Incomplete at(DoubleDouble x, double tolerance);

  /** The CDF near a point, from its value there. */
  TaylorStep around(DoubleDouble x, Incomplete value);

  /** An approximate quantile: a hint, never a bound. */
  double quantile(double u);

  /** Roughly a tenth of the range that holds nearly all of the mass. */
  double spread();
}
