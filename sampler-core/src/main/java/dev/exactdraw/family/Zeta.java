package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.PowerLaw;
import dev.exactdraw.real.Real;

/** The zeta law: masses in proportion to x^-s on 1, 2, …. */
public final class Zeta extends PowerLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("zeta", "s")
          .about("1, 2, ... in proportion to x^-s.", "zeta(2.5)")
          .support("1, 2, ...")
          .limits("s > 1 + 1/256")
          .examples("zeta(1.2 + %r)")
          .examplesOnBalls("zeta(1.01 + %u/10)")
          .madeBy(a -> of(a.get(0)));

  private Zeta(Real s) {
    super(FAMILY, null, s);
  }

  public static Distribution of(Real s) {
    Real excess = s.excessOverOne();
    Parameter exponent = Parameter.of(FAMILY, "s", s);
    exponent.require(exponent.sign(excess, "above 1") > 0, "above 1");
    exponent.requireTailFits(64 / excess.doubleValue());
    return new Zeta(s);
  }
}
