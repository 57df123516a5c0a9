package dev.exactdraw;

import dev.exactdraw.compound.Choice;
import dev.exactdraw.compound.Multinomial;
import dev.exactdraw.compound.Shuffle;
import dev.exactdraw.compound.WeightedChoice;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.internal.DrawSpliterator;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/**
 * One stream of exact draws. The distribution may change at every draw, and may depend on earlier
 * values.
 *
 * <p>A request refused with {@link IllegalArgumentException} changes nothing. A draw that cannot
 * finish, because bits run out or a limit is met, throws {@link IllegalStateException} and is not
 * rolled back, since the next one would then be conditioned on the failure.
 */
public interface VariateSource {
  /**
   * Draws x. For a law with a step, that is the number of steps: see {@link #drawValue}.
   *
   * @throws IllegalArgumentException for a law on the doubles: see {@link #drawDouble}
   * @throws ArithmeticException if x does not fit a long; it still counts as drawn
   */
  long draw(Distribution distribution);

  /** Draws x, of any size. */
  BigInteger drawBig(Distribution distribution);

  /** Draws x, and returns x·step, or the shortest decimal of a double. */
  default BigDecimal drawValue(Distribution distribution) {
    return distribution.valueOf(drawOnGrid(distribution));
  }

  /**
   * Draws from any law. A continuous one with no step is rounded once, to the nearest double. For
   * another, this is the double nearest to its value.
   *
   * @throws ArithmeticException if the value is past the doubles; it still counts as drawn
   */
  default double drawDouble(Distribution distribution) {
    double value =
        distribution.hasStep()
            ? drawValue(distribution).doubleValue()
            : DoubleGrid.toDouble(drawOrdinal(distribution));
    if (Double.isInfinite(value)) {
      throw new ArithmeticException(
          "the value drawn from "
              + Excerpt.of(distribution)
              + " does not fit a double. It still counts as drawn");
    }
    return value;
  }

  /** Draws from any law, and returns the label, or the value as the commands print it. */
  default String drawText(Distribution distribution) {
    return distribution.textOf(drawOnGrid(distribution));
  }

  /** As {@link #draw}, but it takes a law on the doubles too. */
  @Internal
  default long drawOrdinal(Distribution distribution) {
    return draw(distribution);
  }

  /** As {@link #drawBig}, but it takes a law on the doubles too. */
  @Internal
  default BigInteger drawOnGrid(Distribution distribution) {
    return distribution.hasStep()
        ? drawBig(distribution)
        : BigInteger.valueOf(drawOrdinal(distribution));
  }

  /** Fills the array with draws, in order. */
  default void fill(Distribution distribution, long[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = draw(distribution);
    }
  }

  /** An endless, ordered stream that draws as it is read. */
  default LongStream longs(Distribution distribution) {
    Objects.requireNonNull(distribution, "distribution");
    return StreamSupport.longStream(new DrawSpliterator(() -> draw(distribution)), false);
  }

  /** Shares n items among categories with these weights, and returns each one's count. */
  default long[] multinomial(long n, double... weights) {
    return multinomial(n, Distributions.reals("multinomial", "w", weights));
  }

  /** Shares n items among categories with these weights, and returns each one's count. */
  default long[] multinomial(long n, Real... weights) {
    return Multinomial.of(Real.of(n), weights).draw(this::drawBig).stream()
        .mapToLong(BigInteger::longValueExact)
        .toArray();
  }

  /** Puts the list in a uniformly random order. */
  default <T> void shuffle(List<T> items) {
    Shuffle.apply(items, this::draw);
  }

  /** Chooses k of 0 … n − 1 without replacement, in random order, with memory in k. */
  default long[] choose(long n, int k) {
    return Choice.of(Real.of(n), Real.of(k)).draw(this::drawBig).stream()
        .mapToLong(BigInteger::longValueExact)
        .toArray();
  }

  /**
   * Chooses k indexes without replacement, each by its weight among those left, in O(n + k log n).
   */
  default long[] weightedChoose(int k, double... weights) {
    return WeightedChoice.of(Real.of(k), Distributions.reals("weighted_choose", "w", weights))
        .draw(this::drawBig)
        .stream()
        .mapToLong(BigInteger::longValueExact)
        .toArray();
  }
}
