package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The regularized incomplete gamma functions P(a, x) and Q(a, x). */
public final class IncompleteGamma {
  private static final int GUARD = 20;

  private IncompleteGamma() {}

  /**
   * Encloses both to about {@code precision} bits, at a cost that grows with the digits of a and x.
   * Their logarithms cancel, so they are asked for with as many more bits as they have.
   */
  public static Tails of(IntFunction<Ball> shape, IntFunction<Ball> point, int precision) {
    int guard = GUARD + 12 + (int) Math.max(0, shape.apply(32).magnitude());
    Ball a = shape.apply(precision + guard);
    Ball x = point.apply(precision + guard);
    if (x.containsZero() && x.magnitude() < -1) {
      // P rises with x, which serves an x too small to be resolved.
      return of(shape, x::sizeBound, precision).fromZeroUp();
    }
    if (!a.isPositive() || !x.isPositive()) {
      return Tails.ofLower(Ball.unbounded(precision));
    }
    boolean belowMean = x.subtract(a).doubleValue() < 1;
    if (RatioSeries.needsQuadrature(a, x.divide(a).doubleValue(), precision)) {
      PowerLogDensity density = new PowerLogDensity(LogGamma.of(a).negate(), a.add(-1), null);
      return belowMean
          ? Tails.ofLower(density.tail(x, -1, precision))
          : Tails.ofUpper(density.tail(x, 1, precision));
    }
    if (belowMean) {
      return Tails.ofLower(lower(a, x, precision + GUARD));
    }
    Ball upper = upper(a, x, precision + GUARD);
    if (upper != null) {
      return Tails.ofUpper(upper);
    }
    // Q is not tiny here, and 1 − P cancels about as many bits as the leading factor has zeros.
    Ball roughShape = shape.apply(guard + 32);
    double lost = -leadingFactor(roughShape, point.apply(guard + 32)).log2();
    int work = precision + (int) Math.max(0, Math.min(lost, 2.0 * precision + 64));
    return Tails.ofLower(lower(shape.apply(work + guard), point.apply(work + guard), work + GUARD));
  }

  /** x^a exp(−x) / Γ(a). */
  private static Ball leadingFactor(Ball a, Ball x) {
    return a.multiply(x.log()).subtract(x).subtract(LogGamma.of(a)).exp();
  }

  /** P = factor / a · Σ x^n / ((a + 1) … (a + n)). */
  private static Ball lower(Ball a, Ball x, int precision) {
    Ball shape = a.withPrecision(precision);
    Ball point = x.withPrecision(precision);
    Ball sum =
        RatioSeries.convergent(
            n -> point.divide(shape.add(n + 1)), Ball.of(0, precision), precision);
    return leadingFactor(a, x).divide(a).multiply(sum);
  }

  /**
   * Q = factor / x · Σ (a − 1) … (a − n) / x^n, by parts. What is left is a multiple of Γ(b, x)
   * with b = a − n, and Γ(b, x) ≤ x^(b−1) exp(−x) / (1 − max(0, b − 1) / x).
   */
  private static @Nullable Ball upper(Ball a, Ball x, int precision) {
    Ball shape = a.withPrecision(precision);
    Ball point = x.withPrecision(precision);
    IntFunction<Ball> ratio = n -> shape.add(-1L - n).divide(point);
    Ball sum = RatioSeries.asymptotic(ratio, ratio, precision);
    return sum == null ? null : leadingFactor(a, x).divide(x).multiply(sum);
  }
}
