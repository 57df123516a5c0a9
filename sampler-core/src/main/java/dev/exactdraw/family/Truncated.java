package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.law.Combinator;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.TruncatedTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A law given that its value lies in a range. */
public final class Truncated extends Combinator {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("truncate", "d low? high?")
          .support("low ... high")
          .limits("rational ends, with mass between")
          .examples("truncate(poisson(1 + 9*%u), 2, 3 + %i)")
          .examplesOnBalls("truncate(normal(0, 1, step=%s), low=10 + %r)")
          .madeBy(a -> of(a.law(0), a.optional(1), a.optional(2)));

  private static final int TRIAL_PRECISION = 64;

  private final Distribution whole;
  private final @Nullable Real low;
  private final @Nullable Real high;
  private final @Nullable BigInteger first;
  private final @Nullable BigInteger last;

  /** The bits that working out the range's mass cancels. */
  private final int lostBits;

  private final transient DoubleDoubleCdf tier;
  private final BallMemo total = new BallMemo();

  private Truncated(
      Distribution whole,
      @Nullable Real low,
      @Nullable Real high,
      @Nullable BigInteger from,
      @Nullable BigInteger to) {
    super(FAMILY, greater(whole.lowerBound().orElse(null), from), whole.step(), whole);
    this.whole = whole;
    this.low = low;
    this.high = high;
    BigInteger start = greater(from, whole.first());
    first = start == null ? null : whole.nextPossible(start);
    last = lesser(to, whole.last());
    if ((start != null && first == null)
        || (first != null && last != null && first.compareTo(last) > 0)) {
      throw refused("holds no value of " + Excerpt.of(whole) + ", but must hold at least one");
    }
    tier = tier();
    lostBits =
        first != null && first.equals(last)
            ? 0
            : tier instanceof TruncatedTier quick ? quick.lostBits() : lostBits();
  }

  /** Either end may be null. */
  public static Distribution of(Distribution whole, @Nullable Real low, @Nullable Real high) {
    BigInteger from = low == null ? null : steps("low", low, whole, RoundingMode.CEILING);
    BigInteger to = high == null ? null : steps("high", high, whole, RoundingMode.FLOOR);
    return new Truncated(whole, low, high, from, to);
  }

  private static BigInteger steps(String name, Real bound, Distribution whole, RoundingMode mode) {
    Parameter parameter = Parameter.of(FAMILY, name, bound);
    BigInteger steps = parameter.wholeSteps(whole.step(), mode);
    parameter.requireValuesFit(steps.bitLength() + 64);
    return steps;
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
    throw refused(
        "has too little mass under %s to be told from none: the limits are 10^-(10^14), and %s bits"
            .formatted(Excerpt.of(whole), 2 * Limits.COMPARISON_BITS));
  }

  private ParameterException refused(String problem) {
    return new ParameterException(
        FAMILY.name(),
        "the range",
        "from %s to %s %s"
            .formatted(
                Excerpt.of(Objects.toString(low, "-inf")),
                Excerpt.of(Objects.toString(high, "inf")),
                problem));
  }

  private static @Nullable BigInteger greater(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null ? b : b == null ? a : a.max(b);
  }

  private static @Nullable BigInteger lesser(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null ? b : b == null ? a : a.min(b);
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
    if ((first != null && first.bitLength() > 61) || (last != null && last.bitLength() > 61)) {
      return DoubleDoubleCdf.NONE;
    }
    if (first != null && first.equals(last)) {
      return Uniform.doubleDoubleCdf(first, first);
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
  protected List<?> arguments() {
    List<Object> arguments = new ArrayList<>(List.of(whole));
    if (low != null) {
      arguments.add("low=" + low);
    }
    if (high != null) {
      arguments.add("high=" + high);
    }
    return arguments;
  }
}
