package dev.exactdraw.family;

import static dev.exactdraw.law.Range.greater;
import static dev.exactdraw.law.Range.lesser;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.law.Combinator;
import dev.exactdraw.law.Range;
import dev.exactdraw.law.tier.MovedTier;
import dev.exactdraw.law.tier.PointTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A law whose values outside a range are moved to its ends. */
public final class Clamped extends Combinator {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("clamp", "d low? high?")
          .about(
              "The law d, with values past an end moved to that end.", "clamp(normal(0, 5), low=0)")
          .support("low ... high")
          .limits("rational ends, with a value between")
          .examples(
              "clamp(poisson(%r), 2, 3 + %i)",
              "clamp(normal(0, %r), low=-%u)", "clamp(gamma(%r, 1, step=%s), high=%r)")
          .madeBy(a -> of(a.law(0), a.optional(1), a.optional(2)));

  private final Distribution whole;
  private final transient Range range;
  private final @Nullable BigInteger first;
  private final @Nullable BigInteger last;

  private Clamped(Distribution whole, Range range) {
    super(FAMILY, fromBelow(whole.lowerBound().orElse(null), range), whole.grid(), whole);
    this.whole = whole;
    this.range = range;
    first = fromBelow(whole.first(), range);
    BigInteger end = lesser(whole.last(), range.to());
    last = end == null ? null : greater(end, range.from());
  }

  /** Moves a lower end, which is null if open, into the range. */
  private static @Nullable BigInteger fromBelow(@Nullable BigInteger end, Range range) {
    BigInteger raised = greater(end, range.from());
    return raised == null ? null : lesser(raised, range.to());
  }

  /** Either end may be null. */
  public static Distribution of(Distribution whole, @Nullable Real low, @Nullable Real high) {
    Range range = Range.of(FAMILY, whole.grid(), low, high);
    if (range.from() != null && range.to() != null && range.from().compareTo(range.to()) > 0) {
      String values =
          whole.hasStep() ? "multiple of " + Excerpt.of(whole.step().toPlainString()) : "double";
      throw range.refused(FAMILY, "holds no " + values + ", but must hold at least one");
    }
    return new Clamped(whole, range);
  }

  @Override
  public Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    BigInteger start = greater(from, first);
    BigInteger end = lesser(to, last);
    if (start != null && end != null && start.compareTo(end) > 0) {
      return Ball.of(0, precision);
    }
    return whole.mass(
        Objects.equals(start, first) ? null : start,
        Objects.equals(end, last) ? null : end,
        precision);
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
    if (last != null && x.compareTo(last) > 0) {
      return null;
    }
    if (first != null && x.compareTo(first) <= 0) {
      BigInteger least = whole.first();
      return least == null ? first : fromBelow(whole.nextPossible(least), range);
    }
    BigInteger next = whole.nextPossible(x);
    return next == null ? null : lesser(next, last);
  }

  @Override
  public Landmark landmark() {
    Landmark inner = whole.landmark();
    return new Landmark(Objects.requireNonNull(fromBelow(inner.centre(), range)), inner.spread());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    if (first != null && first.equals(last)) {
      return PointTier.of(grid(), first);
    }
    if (whole.doubleDoubleCdf() == DoubleDoubleCdf.NONE) {
      return DoubleDoubleCdf.NONE;
    }
    return new MovedTier(
        whole.doubleDoubleCdf(),
        0,
        Range.word(first, Long.MIN_VALUE),
        Range.word(last, Long.MAX_VALUE));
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
