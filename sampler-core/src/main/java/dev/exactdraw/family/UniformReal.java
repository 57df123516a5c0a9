package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.Interval;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.rounding.RoundedLine;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import org.jspecify.annotations.Nullable;

/** Every real number from low to high alike. */
public record UniformReal(Interval interval) implements Interval.Bounded, Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("uniform_real", "low high step?")
          .about("Every real number from low to high alike.", "uniform_real(0, 1)")
          .support("from low to high")
          .limits("low <= high")
          .examples("uniform_real(-%r, %r, step=%s)", "uniform_real(-%r, %R)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  public static Distribution of(Real low, Real high, @Nullable Real step) {
    Interval interval = Interval.of(FAMILY, low, high);
    return interval.rounded(FAMILY, new UniformReal(interval), step, low, high);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return new Tails(
        interval.shareBelow(v, precision + GUARD), interval.shareAbove(v, precision + GUARD));
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    Real low = interval.low().value();
    return new RoundedLine(
        edges.from(low), interval.high().value().doubleDouble().subtract(low.doubleDouble()));
  }

  @Override
  public Pearson equation(Edge v) {
    return new Pearson(Pearson.ZERO, Pearson.ZERO, Pearson.ZERO, Pearson.ZERO);
  }
}
