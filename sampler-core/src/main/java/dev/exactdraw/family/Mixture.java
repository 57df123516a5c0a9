package dev.exactdraw.family;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.law.Combinator;
import dev.exactdraw.law.Weights;
import dev.exactdraw.law.tier.Bisection;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The weighted mean of several CDFs, drawn in one step. */
public final class Mixture extends Combinator {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("mixture", "w… d…")
          .support("that of the parts")
          .limits("weights >= 0, not all 0; one step")
          .examples(
              "mixture(%p, constant(2), %p, lognormal(%u, %u, step=0.01))",
              "mixture(%r, discrete_laplace(%r), 0, geometric(%p), %r, uniform(500, 500 + %i))")
          .madeBy(a -> of(a.weights(), a.parts()));

  private final Real[] weights;
  private final Distribution[] parts;

  /** The indexes of the parts whose weight is above 0. */
  private final int[] present;

  private final @Nullable BigInteger first;
  private final @Nullable BigInteger last;

  private Mixture(Real[] weights, List<Distribution> parts, BigDecimal step) {
    super(
        FAMILY, outermost(parts.stream(), part -> part.lowerBound().orElse(null), -1), step, parts);
    this.weights = weights;
    this.parts = parts.toArray(new Distribution[0]);
    present = IntStream.range(0, weights.length).filter(i -> weights[i].signum() > 0).toArray();
    first = outermost(presentParts(), Distribution::first, -1);
    last = outermost(presentParts(), Distribution::last, 1);
    if (weightsMatter()) {
      Weights.requireComparable(FAMILY.name(), weights);
    }
  }

  private boolean weightsMatter() {
    return present.length > 1 && (first == null || !first.equals(last));
  }

  public static Distribution of(Real[] weights, Distribution... parts) {
    if (weights.length != parts.length) {
      throw new ParameterException(
          FAMILY.name(),
          "weights",
          "must number as many as the parts, "
              + parts.length
              + ", but there are "
              + weights.length);
    }
    Real[] copy = weights.clone();
    Weights.require(FAMILY.name(), copy);
    BigDecimal step = sharedStep(parts);
    return new Mixture(
        copy,
        Arrays.stream(parts)
            .map(part -> part instanceof Constant constant ? constant.withStep(step) : part)
            .toList(),
        step);
  }

  private static BigDecimal sharedStep(Distribution[] parts) {
    BigDecimal step = null;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof Constant constant && !constant.hasOwnStep()) {
        continue;
      }
      if (step != null && step.compareTo(parts[i].step()) != 0) {
        throw new ParameterException(
            FAMILY.name(),
            "d" + i,
            "has step "
                + Excerpt.of(parts[i].step().toPlainString())
                + ", but all parts must share one step, here "
                + Excerpt.of(step.toPlainString()));
      }
      step = parts[i].step();
    }
    return step == null ? BigDecimal.ONE : step;
  }

  /** The least or the greatest of the parts' bounds, where null is unbounded. */
  private static @Nullable BigInteger outermost(
      Stream<Distribution> parts, Function<Distribution, @Nullable BigInteger> bound, int side) {
    BigInteger outermost = null;
    for (Distribution part : parts.toList()) {
      BigInteger next = bound.apply(part);
      if (next == null) {
        return null;
      }
      outermost = outermost == null || next.compareTo(outermost) * side > 0 ? next : outermost;
    }
    return outermost;
  }

  private Stream<Distribution> presentParts() {
    return Arrays.stream(present).mapToObj(i -> parts[i]);
  }

  @Override
  public Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    if (!weightsMatter()) {
      return parts[present[0]].mass(from, to, precision);
    }
    Ball sum = Ball.of(0, precision);
    Ball total = sum;
    for (int i : present) {
      Ball weight = weights[i].enclose(precision + GUARD);
      sum = sum.add(weight.multiply(parts[i].mass(from, to, precision)));
      total = total.add(weight);
    }
    return sum.divide(total);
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
    return presentParts()
        .map(part -> part.nextPossible(x))
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  @Override
  public Landmark landmark() {
    int heaviest =
        Arrays.stream(present)
            .boxed()
            .max(Comparator.comparingDouble(i -> weights[i].log2()))
            .orElseThrow();
    return parts[heaviest].landmark();
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    List<DoubleDoubleCdf> tiers = presentParts().map(Distribution::doubleDoubleCdf).toList();
    if (tiers.contains(DoubleDoubleCdf.NONE)) {
      return DoubleDoubleCdf.NONE;
    }
    DoubleDouble[] scaled =
        Weights.inRange(
            present.length,
            i -> weights[present[i]].doubleDouble(),
            (i, bits) -> weights[present[i]].enclose(bits));
    DoubleDouble total = Arrays.stream(scaled).reduce(DoubleDouble.ZERO, DoubleDouble::add);
    return new DoubleDoubleCdf() {
      @Override
      public DoubleDouble cdf(long x) {
        DoubleDouble sum = DoubleDouble.ZERO;
        for (int i = 0; i < present.length; i++) {
          sum = sum.add(scaled[i].multiply(tiers.get(i).cdf(x)));
        }
        return sum.divide(total);
      }

      /** The mixture's quantile lies between those of its parts. */
      @Override
      public long guess(double u) {
        LongSummaryStatistics range =
            tiers.stream().mapToLong(tier -> tier.guess(u)).summaryStatistics();
        if (range.getMin() <= -Cell.VALUE_LIMIT || range.getMax() >= Cell.VALUE_LIMIT) {
          return Long.MAX_VALUE;
        }
        return Bisection.firstTrue(range.getMin(), range.getMax(), x -> cdf(x).hi() > u);
      }
    };
  }

  @Override
  protected List<?> arguments() {
    return IntStream.range(0, parts.length)
        .boxed()
        .flatMap(i -> Stream.of(weights[i], parts[i]))
        .toList();
  }
}
