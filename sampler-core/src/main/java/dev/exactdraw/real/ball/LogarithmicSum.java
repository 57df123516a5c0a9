package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import java.math.BigInteger;

/** The tail Σ exp(−rate i) / i of the logarithm's series, and the exponential integral it needs. */
public final class LogarithmicSum {
  private static final BallMemo EULER = new BallMemo();

  private LogarithmicSum() {}

  /** Encloses the sum over i ≥ {@code from} ≥ 1, for a positive rate. */
  public static Ball from(BigInteger from, Ball rate) {
    int precision = rate.precision();
    if (!rate.isPositive()) {
      return Ball.unbounded(precision);
    }
    Ball ratio = rate.negate().exp();
    Ball gap = rate.negate().expm1().negate();
    Ball index = Ball.of(from, precision);
    Ball power = rate.multiply(index).negate().exp();
    Ball sum = Ball.of(0, precision);
    while (rate.doubleValue() > 0.25 || index.doubleValue() < precision) {
      Ball term = power.divide(index);
      // The terms fall at least as fast as the powers do.
      Ball rest = term.divide(gap);
      if (rest.isNegligibleBeside(sum) || term.containsZero()) {
        return sum.plusMinus(rest);
      }
      sum = sum.add(term);
      power = power.multiply(ratio);
      index = index.add(1);
    }
    return sum.add(power.multiply(scaledSmoothSum(index, rate)));
  }

  /**
   * Euler–Maclaurin, times exp(rate n). The summand f is completely monotone, so the remainder is
   * at most its first term. D(m) = |f^(m)(n)| exp(rate n) obeys D(m) = (rate^m + m D(m − 1)) / n.
   */
  private static Ball scaledSmoothSum(Ball n, Ball rate) {
    int precision = rate.precision();
    Ball one = Ball.of(1, precision);
    Ball[] power = {one};
    Ball[] derivative = {one.divide(n)};
    // Both are kept divided by m!.
    return EnvelopingSeries.sum(
        scaledExponentialIntegral(n.multiply(rate)).add(derivative[0].scaleByTwo(-1)),
        k -> {
          for (int m = Math.max(1, 2 * k - 2); m < 2 * k; m++) {
            power[0] = power[0].multiply(rate).divide(m);
            derivative[0] = power[0].add(derivative[0]).divide(n);
          }
          return derivative[0].multiply(BernoulliNumbers.even(k, precision)).divide(2L * k);
        });
  }

  /**
   * exp(z) E1(z). Both Σ (−1)^k k! / z^(k+1), for large z, and Σ (−1)^(k+1) z^k / (k k!), once its
   * terms fall, leave at most their first term.
   */
  private static Ball scaledExponentialIntegral(Ball z) {
    int precision = z.precision();
    if (z.doubleValue() > precision) {
      Ball[] term = {Ball.of(1, precision).divide(z)};
      return EnvelopingSeries.sum(term[0], k -> term[0] = term[0].multiply(-k).divide(z));
    }
    // The series cancels exp(2z), and would magnify the radius as much: |d/dz| ≤ 1/z + exp(z) E1.
    int work = precision + 3 * (int) z.doubleValue() + 16;
    Ball mid = z.midpoint().withPrecision(work);
    Ball sum = EULER.get(work, bits -> LogGamma.digamma(Ball.of(1, bits + 8))).subtract(mid.log());
    Ball power = mid;
    for (int k = 1; k <= mid.doubleValue() + 1 || power.magnitude() > -work; k++) {
      sum = sum.add(power.divide(k));
      power = power.multiply(mid).divide(-(k + 1L));
    }
    // exp(z) E1(z) lies between 1/(z + 1) and 1/z, so its slope is at most 1/z in size.
    return sum.plusMinus(power).multiply(mid.exp()).plusMinus(z.subtract(mid).divide(z));
  }
}
