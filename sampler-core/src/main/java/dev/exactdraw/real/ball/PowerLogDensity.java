package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The log of c t^left exp(−t), or of c t^left (1 − t)^right, with exponents of at least 0. */
record PowerLogDensity(Ball logConstant, Ball left, @Nullable Ball right) implements LogDensity {
  @Override
  public Ball value(Ball t) {
    Ball rest = right == null ? t.negate() : right.multiply(t.negate().log1p());
    return logConstant.add(left.multiply(t.log())).add(rest);
  }

  @Override
  public Ball[] series(Ball centre, Ball scale, int degree) {
    Ball[] series = logSeries(left, scale.divide(centre), degree);
    if (right == null) {
      series[0] = series[0].subtract(scale);
    } else {
      Ball[] other = logSeries(right, scale.divide(centre.add(-1)), degree);
      Arrays.setAll(series, n -> series[n].add(other[n]));
    }
    return series;
  }

  /** The series of exponent · log(1 + ratio w). */
  private static Ball[] logSeries(Ball exponent, Ball ratio, int degree) {
    Ball[] series = new Ball[degree];
    Ball power = exponent.negate();
    for (int n = 1; n <= degree; n++) {
      power = power.multiply(ratio.negate());
      series[n - 1] = power.divide(n);
    }
    return series;
  }

  @Override
  public Ball reach(Ball centre) {
    return right == null || centre.scaleByTwo(1).add(-1).doubleValue() < 0
        ? centre
        : centre.complement();
  }

  @Override
  public Ball curvature(Ball centre, Ball radius) {
    Ball below = centre.subtract(radius);
    Ball above = centre.complement().subtract(radius);
    Ball bound = left.divide(below.multiply(below));
    return right == null ? bound : bound.add(right.divide(above.multiply(above)));
  }

  /**
   * Integrates outward from {@code start}, up or down, block by block. The log is concave, so once
   * it falls the rest is at most exp(g(t)) / |g′(t)|.
   */
  Ball tail(Ball start, int direction, int precision) {
    Ball sum = Ball.of(0, precision + 8);
    Ball edge = start;
    while (sum.isBounded()) {
      Ball fall = slope(edge).multiply(-direction);
      Ball height = value(edge).withPrecision(96).exp();
      if (fall.isPositive()) {
        Ball rest = height.divide(fall);
        if (rest.isNegligibleBeside(sum) || height.containsZero()) {
          return sum.plusMinus(rest);
        }
      }
      if (height.containsZero()) {
        break;
      }
      Ball halfWidth =
          Ball.of(1, start.precision())
              .scaleByTwo(TaylorBlock.widthBits(this, edge, precision) - 1);
      Ball centre = edge.add(halfWidth.multiply(direction));
      sum =
          sum.add(
              TaylorBlock.integral(this, centre, halfWidth, precision)
                  .withPrecision(precision + 8));
      edge = centre.add(halfWidth.multiply(direction));
    }
    return Ball.unbounded(precision);
  }
}
