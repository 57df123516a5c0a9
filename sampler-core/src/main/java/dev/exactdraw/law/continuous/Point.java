package dev.exactdraw.law.continuous;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.ball.Tails;

/** A law with no spread. No edge lies strictly within it. */
public record Point(Parameter at) implements Curve {
  public static final Point AT_ZERO = new Point(ZERO);

  @Override
  public Tails tails(Edge v, int precision) {
    return Tails.ofLower(
        Ball.of(v.minus(at.value()).enclose(precision).isPositive() ? 1 : 0, precision));
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return DoubleDoubleCdf.NONE;
  }

  @Override
  public Parameter least() {
    return at;
  }

  @Override
  public Parameter greatest() {
    return at;
  }

  @Override
  public Ball centre(int precision) {
    return at.value().enclose(precision);
  }

  @Override
  public Ball spread() {
    return Ball.of(0, 64);
  }
}
