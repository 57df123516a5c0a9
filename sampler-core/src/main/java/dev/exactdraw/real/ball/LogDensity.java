package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;

/**
 * The logarithm g of a density or of a series' terms, analytic near the points that it is used at.
 */
public interface LogDensity {
  /** Encloses g(t). */
  Ball value(Ball t);

  /** The coefficients of w^1 … w^degree in g(centre + scale w). */
  Ball[] series(Ball centre, Ball scale, int degree);

  /** g is analytic on the complex disc of this radius around {@code centre}. */
  Ball reach(Ball centre);

  /** Bounds |g″| on a complex disc within reach. */
  Ball curvature(Ball centre, Ball radius);

  /** Encloses g′(t). */
  default Ball slope(Ball t) {
    return series(t, Ball.of(1, t.precision()), 1)[0];
  }
}
