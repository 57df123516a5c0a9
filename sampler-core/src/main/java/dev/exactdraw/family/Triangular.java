package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.continuous.Interval;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import org.jspecify.annotations.Nullable;

/** The law whose density is linear on each side of its mode. */
public record Triangular(Interval interval) implements Interval.Bounded {
  public static final Family FAMILY =
      Catalogue.family("triangular", "low mode high step?")
          .about("A density that is linear on each side of the mode.", "triangular(5, 10, 25)")
          .support("from low to high")
          .limits("low <= mode <= high")
          .examples(
              "triangular(-%r, 0.005, %r, step=%s)",
              "triangular(0, 0, %r)", "triangular(-%r, 1, 1)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2), a.optional(3)));

  public static Distribution of(Real low, Real mode, Real high, @Nullable Real step) {
    Interval interval = Interval.of(FAMILY, low, mode, high);
    return interval.rounded(FAMILY, new Triangular(interval), step, low, mode, high);
  }

  /** All lengths are shares of the width, so the density is at most 2. */
  @Override
  public Tails tails(Edge v, int precision) {
    int work = precision + GUARD;
    Ball width = interval.width().enclose(work);
    Ball rise = interval.rise().enclose(work).divide(width);
    Ball fall = interval.fall().enclose(work).divide(width);
    Ball past = v.minus(interval.mode().value()).enclose(work).divide(width);
    if (past.containsZero()) {
      return new Tails(rise.plusMinus(past.scaleByTwo(1)), fall.plusMinus(past.scaleByTwo(1)));
    }
    return past.isNegative()
        ? onSide(interval.shareBelow(v, work), past.negate(), rise, fall)
        : onSide(interval.shareAbove(v, work), past, fall, rise).swapped();
  }

  /** The tails toward this side's end, and away from it. Nothing cancels. */
  private static Tails onSide(Ball toEnd, Ball toMode, Ball side, Ball otherSide) {
    return new Tails(
        toEnd.multiply(toEnd).divide(side),
        otherSide.add(toMode.multiply(side.add(toEnd)).divide(side)));
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    DoubleDouble width = interval.width().doubleDouble();
    DoubleDouble rise = interval.rise().doubleDouble().divide(width);
    DoubleDouble fall = interval.fall().doubleDouble().divide(width);
    return edges
        .from(interval.low().value())
        .per(width)
        .closed(
            z -> {
              DoubleDouble past = z.subtract(rise);
              if (past.isNegative()) {
                return z.multiply(z).divide(rise);
              }
              return past.isPositive()
                  ? z.complement().multiply(z.complement()).divide(fall).complement()
                  : rise.plusMinus(2 * past.size());
            },
            u -> u < rise.hi() ? Math.sqrt(u * rise.hi()) : 1 - Math.sqrt((1 - u) * fall.hi()));
  }
}
