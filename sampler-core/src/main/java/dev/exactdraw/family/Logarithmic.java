package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.LogarithmicSum;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;

/** Masses in proportion to p^x / x, on 1, 2, …. */
public final class Logarithmic extends Family {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "logarithmic";

  private final Real p;

  private Logarithmic(Real p) {
    super(BigInteger.ONE);
    this.p = p;
  }

  public static Distribution of(Real p) {
    Parameter parameter = Parameter.of(NAME, "p", p);
    parameter.requireTailFits(8 - parameter.strictProbability().complement().log2());
    return new Logarithmic(parameter.positive());
  }

  @Override
  Tails tails(BigInteger x, int precision) {
    int work = precision + 2 * GUARD;
    Ball rate = logOfComplement(p.complement(), work).negate();
    return Tails.ofUpper(
        LogarithmicSum.from(x.add(BigInteger.ONE), rate).divide(logOfComplement(p, work).negate()));
  }

  @Override
  public String toString() {
    return call(NAME, p);
  }
}
