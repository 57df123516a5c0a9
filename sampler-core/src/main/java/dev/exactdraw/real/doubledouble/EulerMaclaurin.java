package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import java.util.Arrays;

/** The coefficients B(2k) / (2k)! of the Euler–Maclaurin formula. */
public final class EulerMaclaurin {
  public static final int MOST_TERMS = 24;

  private static final Ball[] EXACT = coefficients();
  private static final DoubleDouble[] ROUNDED =
      Arrays.stream(EXACT).map(DoubleDouble::of).toArray(DoubleDouble[]::new);

  private EulerMaclaurin() {}

  /** For k from 1 to {@link #MOST_TERMS}. */
  public static DoubleDouble coefficient(int k) {
    return ROUNDED[k];
  }

  static Ball exactCoefficient(int k) {
    return EXACT[k];
  }

  /**
   * Euler's identity: (2k + 1) b(k) = −Σ b(j) b(k − j), over 0 &lt; j &lt; k. The balls' Bernoulli
   * numbers can be interrupted, which would leave this class unusable.
   */
  private static Ball[] coefficients() {
    Ball[] b = new Ball[MOST_TERMS + 1];
    b[0] = Ball.of(1, 160);
    b[1] = b[0].divide(12);
    for (int k = 2; k <= MOST_TERMS; k++) {
      Ball sum = Ball.of(0, 160);
      for (int j = 1; j < k; j++) {
        sum = sum.add(b[j].multiply(b[k - j]));
      }
      b[k] = sum.divide(-2L * k - 1);
    }
    return b;
  }
}
