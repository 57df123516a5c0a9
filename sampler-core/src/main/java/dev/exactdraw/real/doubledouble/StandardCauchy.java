package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Constants;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.ball.Arctangent;

/** The standard Cauchy CDF in double-doubles, by a Taylor step from a multiple of 1/128. */
public final class StandardCauchy {
  private static final TaylorNodes ANGLE = new TaylorNodes(128, 1, StandardCauchy::angleAt);

  private StandardCauchy() {}

  /**
   * Encloses ½ + atan(z) / π.
   *
   * <p>The n-th coefficient of atan / π is at most 1 / (n π), and the step at most 2^-8. So the cut
   * costs under 2^-109, the terms in doubles under 2^-110, and the others under 5 u².
   */
  public static DoubleDouble cdf(DoubleDouble z) {
    boolean near = Math.abs(z.hi()) <= 1;
    DoubleDouble t = near ? z : DoubleDouble.ONE.divide(z);
    if (!(Math.abs(t.hi()) <= 1)) {
      return DoubleDouble.UNKNOWN;
    }
    double sign = Math.copySign(1, z.hi());
    DoubleDouble angle = ANGLE.at(sign * t.hi(), sign * t.lo(), 0x1p-103 + 0.32 * t.radius());
    return near ? angle.multiply(sign).add(0.5) : angle.multiply(-sign).add(0.5 + 0.5 * sign);
  }

  /** The slope's coefficients obey (1 + t²) d(n) = −2 t d(n − 1) − d(n − 2). */
  private static Ball[] angleAt(Ball t) {
    Ball pi = Constants.pi(t.precision());
    Ball lead = t.multiply(t).add(1);
    Ball[] c = new Ball[TaylorNodes.TERMS];
    c[0] = Arctangent.of(t).divide(pi);
    Ball before = Ball.of(0, t.precision());
    Ball slope = Ball.of(1, t.precision()).divide(lead.multiply(pi));
    for (int n = 1; n < c.length; n++) {
      c[n] = slope.divide(n);
      Ball next = t.multiply(slope).scaleByTwo(1).add(before).divide(lead).negate();
      before = slope;
      slope = next;
    }
    return c;
  }
}
