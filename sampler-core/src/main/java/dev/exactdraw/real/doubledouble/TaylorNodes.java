package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Polynomial;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function's Taylor polynomials of degree 12 at evenly spaced nodes from 0, each worked out when
 * first needed. The terms from degree 7 on are in doubles. Threads may race on a node.
 */
final class TaylorNodes {
  static final int TERMS = 13;
  private static final int TWO_WORD_TERMS = 7;

  private final int perUnit;
  private final @Nullable Polynomial[] nodes;
  private final Function<Ball, Ball[]> coefficients;

  /** The nodes per unit must be a power of two. */
  TaylorNodes(int perUnit, int range, Function<Ball, Ball[]> coefficients) {
    this.perUnit = perUnit;
    this.nodes = new Polynomial[range * perUnit + 1];
    this.coefficients = coefficients;
  }

  /** The function at a midpoint within the range. The caller bounds every error. */
  DoubleDouble at(double hi, double lo, double radius) {
    double index = Math.rint(hi * perUnit);
    Polynomial node = nodes[(int) index];
    if (node == null) {
      node = compute((int) index);
    }
    return node.at(DoubleDouble.sum(hi - index / perUnit, lo, 0), TERMS, radius);
  }

  private Polynomial compute(int index) {
    Polynomial node =
        new Polynomial(coefficients.apply(Ball.of(index, 192).divide(perUnit)), TWO_WORD_TERMS);
    nodes[index] = node;
    return node;
  }
}
