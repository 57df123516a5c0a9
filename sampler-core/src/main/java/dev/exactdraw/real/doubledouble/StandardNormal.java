package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.ball.ErrorFunction;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The standard normal CDF in double-doubles, by a Taylor step from the nearest multiple of 1/64.
 */
public final class StandardNormal {
  private static final int NODES_PER_UNIT = 64;
  private static final int RANGE = 12;
  private static final int DEGREE = 10;
  private static final int DOUBLE_DOUBLE_TERMS = 5;
  private static final DoubleDouble PEAK = DoubleDouble.of(ErrorFunction.density(Ball.of(0, 160)));

  /** The Taylor coefficients of Φ at a node, worked out when first needed. */
  private record Node(
      List<DoubleDouble> leading,
      double c5,
      double c6,
      double c7,
      double c8,
      double c9,
      double c10) {}

  private static final @Nullable Node[] NODES = new Node[RANGE * NODES_PER_UNIT + 1];

  private StandardNormal() {}

  /**
   * Encloses Φ(z).
   *
   * <p>By Cramér's inequality the n-th coefficient is at most 0.44 / (n √((n − 1)!)), and the step
   * is at most 2^-7. So the cut after degree 10 costs under 2^-92, and the terms from degree 5 on,
   * in doubles, under 2^-90. The slope of Φ is below 0.4, and Φ(−11.9) is below 2^-106.
   */
  public static DoubleDouble cdf(DoubleDouble z) {
    boolean positive = z.hi() > 0;
    double size = Math.abs(z.hi());
    if (!(size <= RANGE)) {
      double radius = size * (1 - 0x1p-40) - z.radius() > RANGE - 0.1 ? 0x1p-106 : Double.NaN;
      return new DoubleDouble(positive ? 1 : 0, 0, radius);
    }
    int index = (int) Math.rint(size * NODES_PER_UNIT);
    Node node = NODES[index];
    if (node == null) {
      node = computeNode(index);
    }
    // Nodes lie at −index / 64, and Φ(z) = 1 − Φ(−z).
    DoubleDouble step =
        DoubleDouble.sum((double) index / NODES_PER_UNIT - size, positive ? -z.lo() : z.lo(), 0);
    double h = step.hi();
    double rest =
        node.c5()
            + h
                * (node.c6()
                    + h * (node.c7() + h * (node.c8() + h * (node.c9() + h * node.c10()))));
    List<DoubleDouble> leading = node.leading();
    DoubleDouble sum = step.multiply(rest).add(leading.get(4));
    sum = sum.multiply(step).add(leading.get(3));
    sum = sum.multiply(step).add(leading.get(2));
    sum = sum.multiply(step).add(leading.get(1));
    sum = sum.multiply(step).add(leading.get(0)).plusMinus(0x1p-89 + 0.4 * z.radius());
    return positive ? sum.complement() : sum;
  }

  static DoubleDouble density(DoubleDouble z) {
    return DoubleDoubleMath.exp(z.multiply(z).multiply(-0.5)).multiply(PEAK);
  }

  /** An approximate quantile: a hint, never a bound. */
  public static double quantile(double u) {
    return Math.sqrt(2) * org.apache.commons.math3.special.Erf.erfInv(2 * u - 1);
  }

  /** From Φ″ = −z Φ′: (n + 2)(n + 1) c(n + 2) = −z (n + 1) c(n + 1) − n c(n). */
  private static Node computeNode(int index) {
    Ball z = Ball.of(-index, 160).divide(NODES_PER_UNIT);
    Ball[] c = new Ball[DEGREE + 1];
    c[0] = ErrorFunction.normal(z, 120).lower();
    c[1] = ErrorFunction.density(z);
    for (int n = 0; n + 2 <= DEGREE; n++) {
      c[n + 2] =
          z.multiply(c[n + 1]).multiply(n + 1).add(c[n].multiply(n)).divide(-(n + 2L) * (n + 1));
    }
    List<DoubleDouble> leading =
        Arrays.stream(c, 0, DOUBLE_DOUBLE_TERMS).map(DoubleDouble::of).toList();
    Node node =
        new Node(
            leading,
            c[5].doubleValue(),
            c[6].doubleValue(),
            c[7].doubleValue(),
            c[8].doubleValue(),
            c[9].doubleValue(),
            c[10].doubleValue());
    NODES[index] = node;
    return node;
  }
}
