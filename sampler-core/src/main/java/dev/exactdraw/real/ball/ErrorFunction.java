package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;

/** The error function, in the form of the standard normal CDF Φ(z) = erfc(−z / √2) / 2. */
public final class ErrorFunction {
  private ErrorFunction() {}

  /** Encloses Φ(z) and 1 − Φ(z), each to about {@code precision} bits. */
  public static Tails normal(Ball z, int precision) {
    if (z.doubleValue() < 0) {
      return normal(z.negate(), precision).swapped();
    }
    double square = z.doubleValue() * z.doubleValue();
    if (isFar(z, precision)) {
      return Tails.ofUpper(density(z).multiply(millsRatio(z.withPrecision(precision + 8))));
    }
    if (z.radiusMagnitude() > -8) {
      return Tails.ofUpper(Ball.unbounded(precision));
    }
    // The sum cancels against 1/2 and would magnify the radius; the density is the slope of Φ.
    Ball mid = z.midpoint().withPrecision(precision + 16 + (int) (0.73 * square));
    Ball upper = Ball.of(1, precision).scaleByTwo(-1).subtract(density(mid).multiply(series(mid)));
    Ball spread = z.subtract(mid);
    return Tails.ofUpper(
        spread.isZero() ? upper : upper.plusMinus(spread.multiply(density(z.withPrecision(32)))));
  }

  /** Encloses Mills' ratio (1 − Φ(z)) / Φ′(z), for z from 0 on. */
  public static Ball mills(Ball z, int precision) {
    return isFar(z, precision)
        ? millsRatio(z.withPrecision(precision + 8))
        : normal(z, precision).upper().divide(density(z));
  }

  private static boolean isFar(Ball z, int precision) {
    return z.doubleValue() * z.doubleValue() > 1.5 * precision + 16 && z.isPositive();
  }

  public static Ball density(Ball z) {
    return z.multiply(z).scaleByTwo(-1).add(LogGamma.logRootTwoPi(z.precision())).negate().exp();
  }

  /** Σ z^(2n+1) / (2n + 1)!!. Once n > z², terms halve, and the rest is at most twice its first. */
  private static Ball series(Ball z) {
    Ball square = z.multiply(z);
    double halvingFrom = square.doubleValue() + 1;
    Ball sum = Ball.of(0, z.precision());
    Ball term = z;
    for (int n = 1; n <= halvingFrom || !term.isNegligibleBeside(sum); n++) {
      sum = sum.add(term);
      term = term.multiply(square).divide(2L * n + 1);
    }
    return sum.plusMinus(term.scaleByTwo(1));
  }

  /** Σ (−1)^n (2n − 1)!! / z^(2n+1), whose remainder is at most its first term. */
  private static Ball millsRatio(Ball z) {
    Ball square = z.multiply(z);
    Ball[] term = {Ball.of(1, z.precision()).divide(z)};
    return EnvelopingSeries.sum(
        term[0], n -> term[0] = term[0].multiply(1 - 2L * n).divide(square));
  }
}
