package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.law.Combinator;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.law.tier.MovedTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A law moved by whole steps. A continuous family's is moved by any amount, before it is rounded.
 */
public final class Shifted extends Combinator {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("shift", "d by")
          .about("The law d, moved.", "shift(gamma(2, 3), 1)")
          .support("that of d, moved")
          .limits("a multiple of the step, unless d is a continuous family")
          .examples(
              "shift(poisson(%r), -%i)",
              "shift(gamma(1 + %r, %r, step=%s), -%r)", "shift(weibull(1 + %u, %r), %r)")
          .madeBy(a -> of(a.law(0), a.get(1)));

  private final Distribution whole;
  private final Real by;
  private final BigInteger steps;

  private Shifted(Distribution whole, Real by, BigInteger steps) {
    super(FAMILY, moved(whole.lowerBound().orElse(null), steps), whole.grid(), whole);
    this.whole = whole;
    this.by = by;
    this.steps = steps;
  }

  public static Distribution of(Distribution whole, Real by) {
    if (whole instanceof Continuous continuous && continuous.isOfAFamily()) {
      return continuous.shifted(FAMILY, by);
    }
    if (!(whole.grid() instanceof StepGrid grid)) {
      throw new ParameterException(
          FAMILY.name(),
          "d",
          "must be a continuous family or have a step, but is "
              + Excerpt.of(whole)
              + ". Shift the family within it, once");
    }
    return new Shifted(whole, by, Parameter.of(FAMILY, "by", by).multipleOf(grid));
  }

  private static @Nullable BigInteger moved(@Nullable BigInteger x, BigInteger steps) {
    return x == null ? null : x.add(steps);
  }

  @Override
  public Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    return whole.mass(moved(from, steps.negate()), moved(to, steps.negate()), precision);
  }

  @Override
  public @Nullable BigInteger first() {
    return moved(whole.first(), steps);
  }

  @Override
  public @Nullable BigInteger last() {
    return moved(whole.last(), steps);
  }

  @Override
  public @Nullable BigInteger nextPossible(BigInteger x) {
    return moved(whole.nextPossible(x.subtract(steps)), steps);
  }

  @Override
  public Landmark landmark() {
    Landmark inner = whole.landmark();
    return new Landmark(inner.centre().add(steps), inner.spread());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return grid().fitsWord(steps) && whole.doubleDoubleCdf() != DoubleDoubleCdf.NONE
        ? MovedTier.shifted(whole.doubleDoubleCdf(), steps.longValue())
        : DoubleDoubleCdf.NONE;
  }

  @Override
  protected List<?> arguments() {
    return List.of(whole, by);
  }
}
