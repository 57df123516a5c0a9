package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.Constants;

/** log Γ and its derivatives on the positive reals, by Stirling's series. */
public final class LogGamma {
  private static final BallMemo LOG_ROOT_TWO_PI = new BallMemo();

  private LogGamma() {}

  /**
   * Encloses log Γ(z). The argument is first raised by Γ(z + 1) = z Γ(z); the remainder of Σ B(2k)
   * / (2k (2k − 1) z^(2k−1)) is at most its first term.
   */
  public static Ball of(Ball z) {
    int precision = z.precision();
    if (!z.isPositive()) {
      return Ball.unbounded(precision);
    }
    Ball raised = z;
    Ball product = Ball.of(1, precision);
    for (int i = shift(z); i > 0; i--) {
      product = product.multiply(raised);
      raised = raised.add(1);
    }
    Ball inverse = Ball.of(1, precision).divide(raised);
    Ball square = inverse.multiply(inverse);
    Ball leading =
        raised
            .scaleByTwo(1)
            .add(-1)
            .multiply(raised.log().scaleByTwo(-1))
            .subtract(raised)
            .add(logRootTwoPi(precision));
    return EnvelopingSeries.withBernoulliNumbers(
            leading,
            inverse.scaleByTwo(-1),
            k -> square.multiply(k * (2L * k - 1)).divide((k + 1) * (2L * k + 1)))
        .subtract(product.log());
  }

  /** Encloses log B(a, b). */
  public static Ball logBeta(Ball a, Ball b) {
    return of(a).add(of(b)).subtract(of(a.add(b)));
  }

  /** ψ(z) = log z − 1/(2z) − Σ B(2k) / (2k z^2k), with a remainder of at most its first term. */
  static Ball digamma(Ball z) {
    Ball one = Ball.of(1, z.precision());
    Ball raised = z;
    Ball skipped = Ball.of(0, z.precision());
    for (int i = shift(z); i > 0; i--) {
      skipped = skipped.add(one.divide(raised));
      raised = raised.add(1);
    }
    Ball inverse = one.divide(raised);
    Ball square = inverse.multiply(inverse);
    return EnvelopingSeries.withBernoulliNumbers(
            raised.log().subtract(inverse.scaleByTwo(-1)),
            square.scaleByTwo(-1).negate(),
            k -> square.multiply(k).divide(k + 1))
        .subtract(skipped);
  }

  /** The coefficients of w^1 … w^degree in log Γ(z + scale w): ψ(z), then (−1)^n ζ(n, z) / n. */
  static Ball[] series(Ball z, Ball scale, int degree) {
    Ball[] coefficients = new Ball[degree];
    coefficients[0] = digamma(z).multiply(scale);
    Ball ratio = scale.divide(z).negate();
    Ball power = ratio;
    for (int n = 2; n <= degree; n++) {
      power = power.multiply(ratio);
      Ball scaledZeta =
          z.divide(n - 1).add(HurwitzZeta.endCorrection(Ball.of(n, z.precision()), z));
      coefficients[n - 1] = power.multiply(scaledZeta).divide(n);
    }
    return coefficients;
  }

  static Ball logRootTwoPi(int precision) {
    return LOG_ROOT_TWO_PI.get(
        precision, bits -> Constants.pi(bits + 8).scaleByTwo(1).log().scaleByTwo(-1));
  }

  /** Past half the precision, the series' terms fall below 2^-precision well before they turn. */
  private static int shift(Ball z) {
    return (int) Math.max(0, z.precision() / 2.0 + 8 - z.doubleValue());
  }
}
