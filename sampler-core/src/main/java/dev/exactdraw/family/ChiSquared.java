package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.real.Real;
import org.jspecify.annotations.Nullable;

/** The chi-squared law: gamma(df/2, 2). */
public final class ChiSquared {
  public static final Family FAMILY =
      Catalogue.family("chi_squared", "df step?")
          .about("The sum of df squared standard normals.", "chi_squared(3)")
          .support("from 0")
          .limits("df > 0")
          .examples("chi_squared(%r, step=%s)", "chi_squared(1 + %i)")
          .madeBy(a -> of(a.get(0), a.optional(1)));

  private ChiSquared() {}

  public static Distribution of(Real df, @Nullable Real step) {
    Real two = Real.of(2);
    Gamma curve = new Gamma(Parameter.of(FAMILY, "df", df).positive().divide(two), two);
    return Continuous.of(FAMILY, curve, step, df).reaching(curve.reach());
  }
}
