package dev.exactdraw.family;

import static dev.exactdraw.law.Range.greater;
import static dev.exactdraw.law.Range.lesser;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.law.Combinator;
import dev.exactdraw.law.Range;
import dev.exactdraw.law.tier.PointTier;
import dev.exactdraw.law.tier.TruncatedTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A law given that its value lies in a range. */
public final class Truncated extends Combinator {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("truncate", "d low? high?")
          .about(
              "The law d, given that its value is from low to high.",
              "truncate(normal(44, 15), 18, inf)")
          .support("low ... high")
          .limits("rational ends, with mass between")
          .examples("truncate(poisson(1 + 9*%u), 2, 3 + %i)", "truncate(normal(0, 1), -inf, %u)")
          .examplesOnBalls("truncate(normal(0, 1, step=%s), low=10 + %r)")
          .madeBy(a -> of(a.law(0), a.optional(1), a.optional(2)));

  private static final int TRIAL_PRECISION = 64;

  private final Distribution whole;
  private final transient Range range;
  private final @Nullable BigInteger first;
  private final @Nullable BigInteger last;

  /** The bits that working out the range's mass cancels. */
  private final int lostBits;

  private final transient DoubleDoubleCdf tier;
  private final BallMemo total = new BallMemo();

  private Truncated(Distribution whole, Range range) {
    super(FAMILY, greater(whole.lowerBound().orElse(null), range.from()), whole.grid(), whole);
    this.whole = whole;
    this.range = range;
    BigInteger start = greater(range.from(), whole.first());
    first = start == null ? null : whole.nextPossible(start);
    last = lesser(range.to(), whole.last());
    if ((start != null && first == null)
        || (first != null && last != null && first.compareTo(last) > 0)) {
      throw range.refused(
          FAMILY, "holds no value of " + Excerpt.of(whole) + ", but must hold at least one");
    }
    tier = tier();
    lostBits =
        first != null && first.equals(last)
            ? 0
            : tier instanceof TruncatedTier quick ? quick.lostBits() : lostBits();
  }

  /** Either end may be null. */
  public static Distribution of(Distribution whole, @Nullable Real low, @Nullable Real high) {
    return new Truncated(whole, Range.of(FAMILY, whole.grid(), low, high));
  }

  private int lostBits() {
    for (int precision = TRIAL_PRECISION; precision <= 2 * Limits.COMPARISON_BITS; precision *= 2) {
      Ball mass = whole.mass(first, last, precision);
      // Smaller tails are only bounded, and would swamp a mass this small.
      if (mass.magnitude() < -(1L << 50)) {
        break;
      }
      if (mass.isPositive() && mass.accuracy() > TRIAL_PRECISION / 2) {
        return (int) Math.max(0, precision - mass.accuracy() - 8);
      }
    }
    throw range.refused(
        FAMILY,
        "has too little mass under %s to be told from none: the limits are 10^-(10^14), and %s bits"
            .formatted(Excerpt.of(whole), 2 * Limits.COMPARISON_BITS));
  }

  @Override
  public Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    BigInteger start = greater(from, first);
    BigInteger end = lesser(to, last);
    if (start != null && end != null && start.compareTo(end) > 0) {
      return Ball.of(0, precision);
    }
    if (Objects.equals(start, first) && Objects.equals(end, last)) {
      return Ball.of(1, precision);
    }
    return whole
        .mass(start, end, precision + lostBits)
        .divide(total.get(precision + lostBits, bits -> whole.mass(first, last, bits)));
  }

  @Override
  public @Nullable BigInteger first() {
    return first;
  }

  @Override
  public @Nullable BigInteger last() {
    return last;
  }

  @Override
  public @Nullable BigInteger nextPossible(BigInteger x) {
    BigInteger next = whole.nextPossible(first == null ? x : x.max(first));
    return next == null || (last != null && next.compareTo(last) > 0) ? null : next;
  }

  @Override
  public Landmark landmark() {
    Landmark inner = whole.landmark();
    return new Landmark(
        Objects.requireNonNull(lesser(greater(inner.centre(), first), last)), inner.spread());
  }

  private DoubleDoubleCdf tier() {
    if ((first != null && !grid().fitsWord(first)) || (last != null && !grid().fitsWord(last))) {
      return DoubleDoubleCdf.NONE;
    }
    if (first != null && first.equals(last)) {
      return PointTier.of(grid(), first);
    }
    return TruncatedTier.of(
        whole.doubleDoubleCdf(),
        first == null ? Long.MIN_VALUE : first.longValue(),
        last == null ? Long.MAX_VALUE : last.longValue());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return tier;
  }

  @Override
  public boolean hasDensityEquation() {
    return whole.hasDensityEquation();
  }

  @Override
  public Pearson densityEquation(BigInteger x) {
    return whole.densityEquation(x);
  }

  @Override
  protected List<?> arguments() {
    return range.after(whole);
  }
}
