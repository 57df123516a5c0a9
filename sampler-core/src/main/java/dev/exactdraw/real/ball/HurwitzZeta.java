package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Sums of i^-s over a range of integers, for real s ≥ 0, by Euler–Maclaurin. */
public final class HurwitzZeta {
  private HurwitzZeta() {}

  /**
   * Encloses the sum of i^-s for {@code from} ≤ i ≤ {@code to}. With no end it is ζ(s, from).
   *
   * @param excess s − 1, given apart so that it keeps its precision near the pole
   */
  public static Ball sum(Ball s, Ball excess, BigInteger from, @Nullable BigInteger to) {
    int precision = s.precision();
    double start = precision / 3.0 + s.doubleValue() / 2;
    Ball sum = Ball.of(0, precision);
    BigInteger i = from;
    for (; to == null || i.compareTo(to) <= 0; i = i.add(BigInteger.ONE)) {
      Ball point = Ball.of(i, precision);
      if (point.log2() > Math.max(0, s.log2()) + 32 || i.doubleValue() > start) {
        return sum.add(smoothSum(s, excess, point, to));
      }
      Ball term = power(point, s);
      // For s > 1 the terms from i on add up to at most i^-s (1 + i / (s − 1)).
      Ball rest = term.multiply(point.divide(excess).add(1));
      if (excess.isPositive() && (rest.isNegligibleBeside(sum) || term.containsZero())) {
        return sum.plusMinus(rest);
      }
      sum = sum.add(term);
    }
    return sum;
  }

  /** The integral, and the correction at each end. Both remainders are bounded on their own. */
  private static Ball smoothSum(Ball s, Ball excess, Ball from, @Nullable BigInteger to) {
    Ball first = power(from, s);
    if (to == null) {
      return first.multiply(from.divide(excess).add(endCorrection(s, from)));
    }
    Ball end = Ball.of(to.add(BigInteger.ONE), s.precision());
    Ball span = end.subtract(from).divide(from).log1p();
    Ball integral = from.multiply(span).multiply(expm1OverX(span.multiply(excess).negate()));
    return first
        .multiply(integral.add(endCorrection(s, from)))
        .subtract(power(end, s).multiply(endCorrection(s, end)));
  }

  /**
   * 1/2 + Σ B(2k) s (s + 1) … (s + 2k − 2) / ((2k)! z^(2k−1)). Since t^-s is completely monotone,
   * the remainder is at most its first term.
   */
  static Ball endCorrection(Ball s, Ball z) {
    Ball square = z.multiply(z);
    return EnvelopingSeries.withBernoulliNumbers(
        Ball.of(1, s.precision()).scaleByTwo(-1),
        s.divide(z).scaleByTwo(-1),
        k ->
            s.add(2L * k - 1)
                .multiply(s.add(2L * k))
                .divide(square.multiply((2L * k + 1) * (2L * k + 2))));
  }

  private static Ball power(Ball base, Ball s) {
    return base.log().multiply(s).negate().exp();
  }

  /** (exp(x) − 1) / x, which is within |x| of 1 for |x| ≤ 1. */
  private static Ball expm1OverX(Ball x) {
    return x.containsZero() && x.magnitude() <= 0
        ? Ball.of(1, x.precision()).plusMinus(x)
        : x.expm1().divide(x);
  }
}
