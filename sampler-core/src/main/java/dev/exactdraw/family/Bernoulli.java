package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;

/** 1 with probability p, and otherwise 0. */
public final class Bernoulli extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("bernoulli", "p")
          .about("1 with probability p, and otherwise 0.", "bernoulli(0.3)")
          .support("0, 1")
          .limits("0 <= p <= 1")
          .examples("bernoulli(%p)")
          .madeBy(a -> of(a.get(0)));

  private final Real p;

  private Bernoulli(Real p) {
    super(FAMILY, BigInteger.ZERO);
    this.p = p;
  }

  public static Distribution of(Real p) {
    if (Parameter.of(FAMILY, "p", p).probability().signum() == 0) {
      return Constant.within(FAMILY, BigInteger.ZERO, p);
    }
    return Parameter.isCertain(p) ? Constant.within(FAMILY, BigInteger.ONE, p) : new Bernoulli(p);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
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
  protected List<?> arguments() {
    return List.of(p);
  }
}
