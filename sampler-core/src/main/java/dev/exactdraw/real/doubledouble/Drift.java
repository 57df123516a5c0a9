package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;

/**
 * How far an {@link Incomplete} that was worked out at midpoints can be from those at all other
 * points of its arguments. Carried through the formula, their radii would add up where the true
 * effects cancel, and cost up to six bits.
 *
 * @param ofPoint bounds the change of the CDF with x, as a multiple of the power
 * @param ofShapes the sum of each shape's radius times a bound σ on the spread of its score
 * @param ofLogPower bounds the change of the power's logarithm with everything
 */
record Drift(double ofPoint, double ofShapes, double ofLogPower) {
  /** Below this, a factor of 1.01 covers every effect of second order. */
  private static final double SMALL = 0x1p-10;

  /** Here ∂P/∂x = power / x, and the power's logarithm has the slopes a/x − 1 and log x − ψ(a). */
  static Drift ofGamma(DoubleDouble a, DoubleDouble x) {
    double share = share(x);
    return new Drift(
        share,
        scoreSpread(a, Double.POSITIVE_INFINITY),
        share * (a.hi() + x.hi()) + a.radius() * (log(x.hi()) + digamma(a.hi())));
  }

  /**
   * For x up to about ½, so that ∂I/∂x = power / (x (1 − x)) is below 2.1 power / x. The slope in a
   * is log x − ψ(a) + ψ(a + b), and that in b likewise.
   */
  static Drift ofBeta(DoubleDouble a, DoubleDouble b, DoubleDouble x) {
    double share = x.hi() < 0.51 ? share(x) : Double.NaN;
    return new Drift(
        2.1 * share,
        scoreSpread(a, b.hi()) + scoreSpread(b, a.hi()),
        share * (a.hi() + 2.1 * b.hi() * x.hi())
            + a.radius() * (log(x.hi()) + digammaRise(a.hi(), b.hi()))
            + b.radius() * (2.1 * x.hi() + digammaRise(b.hi(), a.hi())));
  }

  private static double share(DoubleDouble positive) {
    return positive.radius() < SMALL * positive.hi()
        ? positive.radius() / positive.hi()
        : Double.NaN;
  }

  /** The score's variance, ψ′(a) − ψ′(a + b), is below both 1/a + 1/a² and b (1/a² + 2/a³). */
  private static double scoreSpread(DoubleDouble a, double b) {
    return share(a) * Math.sqrt(Math.min(a.hi() + 1, b * (1 + 2 / a.hi())));
  }

  /** Bounds ψ(a + b) − ψ(a), which is below b ψ′(a). */
  private static double digammaRise(double a, double b) {
    return Math.min(b / a * (1 + 1 / a), digamma(a) + digamma(a + b));
  }

  /** Bounds |log t|. */
  private static double log(double t) {
    return t < Double.MIN_NORMAL ? 746 : Math.abs(Math.getExponent(t)) + 1;
  }

  /** Bounds |ψ(t)|, which is within 1/t of log t. */
  private static double digamma(double t) {
    return log(t) + 1 / t;
  }

  /**
   * The slope of F in a shape is the covariance of the score with the event, so at most σ √F. Hence
   * √F moves by at most half of {@code ofShapes}.
   */
  Incomplete widen(DoubleDouble cdf, DoubleDouble power) {
    double size = ofLogPower < SMALL ? 1.01 * power.size() : Double.NaN;
    DoubleDouble atAnyPoint = cdf.plusMinus(size * ofPoint);
    return new Incomplete(
        atAnyPoint.plusMinus(1.01 * ofShapes * (Math.sqrt(atAnyPoint.size()) + ofShapes)),
        power.plusMinus(size * ofLogPower));
  }
}
