package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The regularized incomplete beta function I_x(a, b), and 1 minus it. */
public final class IncompleteBeta {
  private static final int GUARD = 20;

  private IncompleteBeta() {}

  /**
   * Encloses both to about {@code precision} bits, at a cost that grows with the digits of a and b.
   *
   * @param rest 1 − x, given apart so that it keeps its precision
   */
  public static Tails of(
      IntFunction<Ball> first,
      IntFunction<Ball> second,
      IntFunction<Ball> point,
      IntFunction<Ball> rest,
      int precision) {
    return point.apply(32).doubleValue() > 0.5
        ? ofSmallPoint(second, first, rest, precision).swapped()
        : ofSmallPoint(first, second, point, precision);
  }

  /** The same, at the x whose odds x / (1 − x) are given. */
  public static Tails ofOdds(
      IntFunction<Ball> first, IntFunction<Ball> second, IntFunction<Ball> odds, int precision) {
    return of(
        first,
        second,
        bits -> odds.apply(bits).divide(odds.apply(bits).add(1)),
        bits -> Ball.of(1, bits).divide(odds.apply(bits).add(1)),
        precision);
  }

  private static Tails ofSmallPoint(
      IntFunction<Ball> first, IntFunction<Ball> second, IntFunction<Ball> point, int precision) {
    int guard = GUARD + 12 + (int) Math.max(0, first.apply(32).add(second.apply(32)).magnitude());
    IntFunction<Arguments> at =
        bits ->
            new Arguments(
                first.apply(bits + guard), second.apply(bits + guard), point.apply(bits + guard));
    Arguments given = at.apply(precision);
    Ball a = given.a();
    Ball b = given.b();
    Ball x = given.x();
    if (x.containsZero() && x.magnitude() < -1) {
      // I rises with x, which serves an x too small to be resolved.
      return ofSmallPoint(first, second, x::sizeBound, precision).fromZeroUp();
    }
    if (!a.isPositive() || !b.isPositive() || !x.isPositive() || !x.complement().isPositive()) {
      return Tails.ofLower(Ball.unbounded(precision));
    }
    Ball scaled = a.add(b).multiply(x);
    boolean belowMean = scaled.subtract(a).doubleValue() < 1;
    if (RatioSeries.needsQuadrature(a, scaled.divide(a).doubleValue(), precision)) {
      // With x ≤ 1/2 near the mean, b is large too.
      PowerLogDensity density =
          new PowerLogDensity(LogGamma.logBeta(a, b).negate(), a.add(-1), b.add(-1));
      return belowMean
          ? Tails.ofLower(density.tail(x, -1, precision))
          : Tails.ofUpper(density.tail(x, 1, precision));
    }
    if (belowMean) {
      return Tails.ofLower(given.lower(precision + GUARD));
    }
    Ball upper = given.upper(precision + GUARD);
    if (upper != null) {
      return Tails.ofUpper(upper);
    }
    // The upper tail is not tiny here; 1 − I cancels about the leading factor's zeros.
    double lost = -at.apply(16).leadingFactor().log2();
    int work = precision + (int) Math.max(0, Math.min(lost, 2.0 * precision + 64));
    return Tails.ofLower(at.apply(work).lower(work + GUARD));
  }

  private record Arguments(Ball a, Ball b, Ball x) {
    /** x^a (1 − x)^b / B(a, b). */
    Ball leadingFactor() {
      Ball logPowers = a.multiply(x.log()).add(b.multiply(x.negate().log1p()));
      return logPowers.subtract(LogGamma.logBeta(a, b)).exp();
    }

    /** I = factor / a · Σ (a + b)_n x^n / (a + 1)_n. */
    Ball lower(int precision) {
      Ball total = a.add(b).withPrecision(precision);
      Ball shape = a.withPrecision(precision);
      Ball point = x.withPrecision(precision);
      IntFunction<Ball> ratio = n -> total.add(n).multiply(point).divide(shape.add(n + 1));
      return leadingFactor().divide(a).multiply(RatioSeries.convergent(ratio, point, precision));
    }

    /**
     * With y = 1 − x, the integral J(a, b) from x to 1 is x^(a−1) y^b / b + J(a − 1, b + 1) (a − 1)
     * / b, by parts. Since (t/x)^c ≤ (y / (1 − t))^(c y/x) for c ≥ 0, J(a, b) is at most its first
     * part divided by 1 − max(0, a − 1) y / (b x).
     */
    @Nullable Ball upper(int precision) {
      Ball odds = x.complement().divide(x).withPrecision(precision);
      Ball left = a.withPrecision(precision);
      Ball right = b.withPrecision(precision);
      Ball sum =
          RatioSeries.asymptotic(
              n -> left.add(-1L - n).multiply(odds).divide(right.add(n + 1)),
              n -> left.add(-1L - n).multiply(odds).divide(right.add(n)),
              precision);
      return sum == null ? null : leadingFactor().divide(x.multiply(b)).multiply(sum);
    }
  }
}
