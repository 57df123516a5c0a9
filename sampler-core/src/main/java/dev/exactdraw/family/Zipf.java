package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.PowerLaw;
import dev.exactdraw.real.Real;
import java.math.BigInteger;

/** Zipf's law: masses in proportion to x^-s on 1 … n. */
public final class Zipf extends PowerLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("zipf", "n s")
          .about("1 ... n in proportion to x^-s.", "zipf(1000, 1.1)")
          .support("1 ... n")
          .limits("integer n >= 1, s >= 0")
          .examples("zipf(1 + %N, 3*%u)", "zipf(1 + %N, 1)")
          .madeBy(a -> of(a.get(0), a.get(1)));

  private Zipf(BigInteger n, Real s) {
    super(FAMILY, n, s);
  }

  public static Distribution of(Real n, Real s) {
    Parameter count = Parameter.of(FAMILY, "n", n);
    count.require(count.integer().signum() > 0, "an integer from 1 to 2^" + Limits.COUNT_BITS);
    return new Zipf(count.integer(), Parameter.of(FAMILY, "s", s).nonNegative());
  }
}
