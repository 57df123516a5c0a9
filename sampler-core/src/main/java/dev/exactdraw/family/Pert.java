package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.Interval;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.rounding.RoundedDensity;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.StandardBeta;
import org.jspecify.annotations.Nullable;

/** The PERT law: a beta law from low to high, whose shapes add up to 6. */
public record Pert(Interval interval) implements Interval.Bounded, Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("pert", "low mode high step?")
          .about("A beta law with mean (low + 4 mode + high) / 6.", "pert(5, 10, 25)")
          .support("from low to high")
          .limits("low <= mode <= high")
          .examples("pert(-%r, 0.005, %r, step=%s)", "pert(1, 1, 1 + %r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2), a.optional(3)));

  public static Distribution of(Real low, Real mode, Real high, @Nullable Real step) {
    Interval interval = Interval.of(FAMILY, low, mode, high);
    return interval.rounded(FAMILY, new Pert(interval), step, low, mode, high);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return IncompleteBeta.of(
        bits -> shape(interval.rise(), bits),
        bits -> shape(interval.fall(), bits),
        bits -> interval.shareBelow(v, bits),
        bits -> interval.shareAbove(v, bits),
        precision);
  }

  private Ball shape(Real side, int precision) {
    return side.enclose(precision).divide(interval.width().enclose(precision)).scaleByTwo(2).add(1);
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    DoubleDouble width = interval.width().doubleDouble();
    DoubleDouble alpha = interval.rise().doubleDouble().divide(width).multiply(4).add(1);
    return new RoundedDensity(
        new StandardBeta(alpha, alpha.negate().add(6)),
        edges.from(interval.low().value()).per(width));
  }

  @Override
  public Pearson equation(Edge v) {
    return Pearson.ofBeta(
            interval.shareBelow(v, Pearson.BITS),
            shape(interval.rise(), Pearson.BITS),
            shape(interval.fall(), Pearson.BITS))
        .stretched(interval.width());
  }
}
