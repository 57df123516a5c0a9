package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Integrates or sums exp(g) over one block by its Taylor series. The cost depends on the precision,
 * not on the width of the block.
 */
final class TaylorBlock {
  private TaylorBlock() {}

  /** Lg of a width from {@code edge} over which g changes by a fraction of the precision. */
  static long widthBits(LogDensity g, Ball edge, int precision) {
    double change = Math.log(precision / 5.0) / Math.log(2);
    double byReach = g.reach(edge).log2() - 1.4;
    double bySlope = change - g.slope(edge).log2();
    double byCurvature = (change - g.curvature(edge, Ball.of(0, precision)).log2()) / 2;
    return (long) Math.floor(Math.min(byReach, Math.min(bySlope, byCurvature)));
  }

  /** Encloses the integral of exp(g) over centre ± halfWidth. */
  static Ball integral(LogDensity g, Ball centre, Ball halfWidth, int precision) {
    return enclose(g, centre, halfWidth, false, precision);
  }

  /** Encloses the sum of exp(g) over the integers from {@code first} to {@code last}. */
  static Ball sum(LogDensity g, Ball first, Ball last, int precision) {
    Ball halfWidth = last.subtract(first).add(1).scaleByTwo(-1);
    return enclose(g, first.add(last).scaleByTwo(-1), halfWidth, true, precision);
  }

  /**
   * On the disc of radius r = 3/4 of the reach, g differs from its tangent by at most A = r²
   * max|g″| / 2. By Cauchy, with q = halfWidth / r ≤ 1/2, cutting g's series after degree m changes
   * g on the block by at most 2 A q^(m+1). The exponential of the polynomial that is left is then
   * cut too.
   */
  private static Ball enclose(
      LogDensity g, Ball centre, Ball halfWidth, boolean discrete, int precision) {
    Ball radius = g.reach(centre).multiply(3).scaleByTwo(-2);
    Ball ratio = halfWidth.divide(radius).withPrecision(64);
    Ball bound = g.curvature(centre, radius).multiply(radius).multiply(radius).withPrecision(64);
    if (!ratio.isPositive() || !ratio.scaleByTwo(1).add(-1).isNegative() || !bound.isBounded()) {
      return Ball.unbounded(precision);
    }
    int degree = (int) Math.max(2, Math.ceil((precision + bound.magnitude()) / -ratio.log2()));
    Ball cut = bound.multiply(ratio.log().multiply(degree + 1).exp());
    Ball[] exponent = g.series(centre, halfWidth, degree);

    double change = growth(exponent, 0);
    int work = precision + 16 + (int) (3 * Math.min(change, precision));
    double terms = termsNeeded(exponent, work);
    if (!(terms < 16.0 * work)) {
      return Ball.unbounded(precision);
    }
    Ball[] series = exponential(exponent, (int) terms + 1, work);
    Ball width = halfWidth.scaleByTwo(1).withPrecision(work);
    Ball[] moments = evenMoments(discrete ? width : null, series.length, work);
    Ball mean = Ball.aroundZero(-work, work);
    for (int n = 0; n < series.length; n += 2) {
      mean = mean.add(series[n].multiply(moments[n / 2]));
    }
    return mean.multiply(width).multiply(g.value(centre).plusMinus(cut).exp().withPrecision(work));
  }

  /** Bounds Σ |c(n)| R^n for R = 2^radiusBits, with room for the rounding of this sum. */
  private static double growth(Ball[] exponent, int radiusBits) {
    double sum = 0;
    for (int n = 1; n <= exponent.length; n++) {
      Ball term = exponent[n - 1].scaleByTwo((long) n * radiusBits);
      sum += Math.abs(term.doubleValue()) + Math.pow(2, (double) term.radiusMagnitude());
    }
    return sum * 1.001 + 0.001;
  }

  /** By Cauchy, the terms from N on add up to at most 2 exp(growth) / R^N on the block. */
  private static double termsNeeded(Ball[] exponent, int bits) {
    double least = Double.POSITIVE_INFINITY;
    for (int radiusBits = 1; radiusBits <= 8; radiusBits++) {
      least = Math.min(least, (bits + 1 + 1.45 * growth(exponent, radiusBits)) / radiusBits);
    }
    return least;
  }

  /** The series f of exp(Σ c(k) w^k), from n f(n) = Σ k c(k) f(n − k). */
  private static Ball[] exponential(Ball[] exponent, int terms, int precision) {
    Ball[] weighted = new Ball[exponent.length];
    Arrays.setAll(weighted, k -> exponent[k].withPrecision(precision).multiply(k + 1));
    Ball[] series = new Ball[terms];
    series[0] = Ball.of(1, precision);
    for (int n = 1; n < terms; n++) {
      Ball sum = Ball.of(0, precision);
      for (int k = 1; k <= Math.min(n, weighted.length); k++) {
        sum = sum.add(weighted[k - 1].multiply(series[n - k]));
      }
      series[n] = sum.divide(n);
    }
    return series;
  }

  /**
   * The means of w^0, w^2, … over [−1, 1], or over the centres of {@code count} equal cells of it.
   * The integrals over the cells telescope to Σ C(n + 1, j) count^(j−n) mean(j) = 1, over even j.
   * Every mean is at most 1, which bounds the terms left out once they halve.
   */
  private static Ball[] evenMoments(@Nullable Ball count, int terms, int precision) {
    Ball one = Ball.of(1, precision);
    Ball[] means = new Ball[(terms + 1) / 2];
    for (int n = 0; n < terms; n += 2) {
      Ball rest = one;
      Ball factor = Ball.of(n + 1, precision);
      for (int j = n - 2; count != null && j >= 0; j -= 2) {
        long choices = (n - j) * (n - j + 1L);
        factor =
            factor.multiply((j + 1L) * (j + 2)).divide(count.multiply(count).multiply(choices));
        if (factor.magnitude() < -precision && count.doubleValue() > n) {
          rest = rest.plusMinus(factor.scaleByTwo(1));
          break;
        }
        rest = rest.subtract(factor.multiply(means[j / 2]));
      }
      means[n / 2] = rest.divide(n + 1);
    }
    return means;
  }
}
