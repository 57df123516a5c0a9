package dev.exactdraw.family;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;

/** Another family's law at parameters that leave it one value, such as {@code poisson(0)}. */
final class Certain extends Family {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final Real[] arguments;
  private final BigInteger value;

  Certain(String name, BigInteger value, Real... arguments) {
    super(BigInteger.ZERO);
    this.name = name;
    this.value = value;
    this.arguments = arguments;
  }

  @Override
  Tails tails(BigInteger x, int precision) {
    return Constant.tails(value, x, precision);
  }

  @Override
  public BigInteger first() {
    return value;
  }

  @Override
  public BigInteger last() {
    return value;
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return Uniform.doubleDoubleCdf(value, value);
  }

  @Override
  public String toString() {
    return call(name, (Object[]) arguments);
  }
}
