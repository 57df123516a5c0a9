package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.LogarithmicSums;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.LogarithmicSum;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;

/** Masses in proportion to p^x / x, on 1, 2, …. */
public final class Logarithmic extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("logarithmic", "p")
          .about("1, 2, ... in proportion to p^x / x.", "logarithmic(0.9)")
          .support("1, 2, ...")
          .limits("0 < p < 1")
          .examples("logarithmic(%p)")
          .madeBy(a -> of(a.get(0)));

  private final Real p;

  private Logarithmic(Real p) {
    super(FAMILY, BigInteger.ONE);
    this.p = p;
  }

  public static Distribution of(Real p) {
    Parameter parameter = Parameter.of(FAMILY, "p", p);
    parameter.requireTailFits(8 - parameter.strictProbability().complement().log2());
    return new Logarithmic(parameter.positive());
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    int work = precision + 2 * GUARD;
    Ball rate = logOfComplement(p.complement(), work).negate();
    return Tails.ofUpper(
        LogarithmicSum.from(x.add(BigInteger.ONE), rate).divide(logOfComplement(p, work).negate()));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return new LogarithmicSums(p.doubleDouble(), p.complement().doubleDouble());
  }

  @Override
  protected List<?> arguments() {
    return List.of(p);
  }
}
