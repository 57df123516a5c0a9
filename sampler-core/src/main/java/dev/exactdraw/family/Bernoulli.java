package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;

/** 1 with probability p, and otherwise 0. */
public final class Bernoulli extends Family {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "bernoulli";

  private final Real p;

  private Bernoulli(Real p) {
    super(BigInteger.ZERO);
    this.p = p;
  }

  public static Distribution of(Real p) {
    if (Parameter.of(NAME, "p", p).probability().signum() == 0) {
      return new Certain(NAME, BigInteger.ZERO, p);
    }
    return Parameter.isCertain(p) ? new Certain(NAME, BigInteger.ONE, p) : new Bernoulli(p);
  }

  @Override
  Tails tails(BigInteger x, int precision) {
    return new Tails(p.complement().enclose(precision), p.enclose(precision));
  }

  @Override
  public BigInteger last() {
    return BigInteger.ONE;
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDouble failure = p.doubleDouble().complement();
    return DoubleDoubleCdf.of(
        x -> x < 0 ? DoubleDouble.ZERO : x == 0 ? failure : DoubleDouble.ONE,
        u -> u < failure.hi() ? 0 : 1);
  }

  @Override
  public String toString() {
    return call(NAME, p);
  }
}
