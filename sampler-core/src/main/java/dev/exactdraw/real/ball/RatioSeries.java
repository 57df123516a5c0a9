package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The two kinds of series that the incomplete gamma and beta functions share. */
final class RatioSeries {
  /** From this shape on, the series are too long near the mean, and quadrature takes over. */
  private static final double LARGE_SHAPE = 0x1p13;

  private RatioSeries() {}

  /** Whether a point at {@code relative} times the mean needs quadrature. */
  static boolean needsQuadrature(Ball shape, double relative, int precision) {
    return shape.doubleValue() > largeShape(precision) && Math.abs(relative - 1) < 0.1;
  }

  private static double largeShape(int precision) {
    return Math.max(LARGE_SHAPE, 32.0 * precision);
  }

  /**
   * Sums 1 + r(0) + r(0) r(1) + …, for positive ratios that tend monotonically to {@code limit}.
   * With r the greater of the two, the terms from one on add up to at most term / (1 − r).
   */
  static Ball convergent(IntFunction<Ball> ratio, Ball limit, int precision) {
    Ball term = Ball.of(1, precision);
    Ball sum = Ball.of(0, precision);
    for (int n = 0; term.isBounded() && sum.isBounded(); n++) {
      Ball next = ratio.apply(n);
      if (term.isNegligibleBeside(sum) && next.complement().isPositive()) {
        return sum.plusMinus(term.divide(next.complement()))
            .plusMinus(term.divide(limit.complement()));
      }
      sum = sum.add(term);
      term = term.multiply(next);
    }
    return Ball.unbounded(precision);
  }

  /**
   * Sums 1 + r(0) + r(0) r(1) + …, where the rest from a term on is at most |term| / (1 − max(0,
   * {@code bounding}(n))). Returns null if the terms do not get small soon enough.
   */
  static @Nullable Ball asymptotic(
      IntFunction<Ball> ratio, IntFunction<Ball> bounding, int precision) {
    Ball term = Ball.of(1, precision);
    Ball sum = Ball.of(0, precision);
    double most = 10.0 * precision + 4 * Math.sqrt(precision * largeShape(precision));
    for (int n = 0; n < most; n++) {
      if (term.isNegligibleBeside(sum)) {
        Ball bound = bounding.apply(n);
        if (bound.isNegative()) {
          return sum.plusMinus(term);
        }
        // Adding the term covers a bound that may be on either side of 0.
        return bound.complement().isPositive()
            ? sum.plusMinus(term.divide(bound.complement())).plusMinus(term)
            : null;
      }
      Ball next = ratio.apply(n);
      if (!(next.doubleValue() > -1)) {
        return null;
      }
      sum = sum.add(term);
      term = term.multiply(next);
    }
    return null;
  }
}
