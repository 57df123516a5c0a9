package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.DoubleDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** A law's CDF in double-doubles. Where it has no proof, it returns an unknown ball. */
@Internal
public interface DoubleDoubleCdf {
  /** The tier of a law that has none. */
  DoubleDoubleCdf NONE = of(x -> DoubleDouble.UNKNOWN, u -> Double.NaN);

  /** What a table asks for, where digits cost time. It serves a stream's first 10^7 draws. */
  double TABLE_ACCURACY = 0x1p-53;

  /**
   * Encloses F(x), for any |x| below 2^62, or on the doubles for any ordinal.
   *
   * @param accuracy the radius that is wanted, as a share of the mass of a typical value. It only
   *     saves work: the enclosure may be wider or narrower.
   */
  DoubleDouble cdf(long x, double accuracy);

  /** Roughly the least x with F(x) &gt; u. It is only a hint. */
  long guess(double u);

  /** Answers the request, and returns whether it could. */
  default boolean locate(Bracket bracket) {
    return BracketSearch.from(guess(bracket.u()), this, bracket);
  }

  /** Values for a search on the doubles to try: where F may jump, and that may enclose u's. */
  default LongStream stops(double u) {
    return LongStream.empty();
  }

  /** Encloses F from {@code first} on, for a table. */
  default void fill(long first, DoubleDouble[] entries) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = cdf(first + i, TABLE_ACCURACY);
    }
  }

  /** How many entries {@link #fill} makes in the time of one draw. */
  default double entriesPerDraw() {
    return 1;
  }

  /** Whether a draw costs much more than finding an equal law that may have a table. */
  default boolean isCostly() {
    return false;
  }

  /** A tier from a closed formula, and an approximate quantile whose floor is the guess. */
  static DoubleDoubleCdf of(LongFunction<DoubleDouble> cdf, DoubleUnaryOperator quantile) {
    return new DoubleDoubleCdf() {
      @Override
      public DoubleDouble cdf(long x, double accuracy) {
        return cdf.apply(x);
      }

      @Override
      public long guess(double u) {
        return floor(quantile.applyAsDouble(u));
      }
    };
  }

  /** A guess from an approximate quantile. NaN gives one that is out of range. */
  static long floor(double quantile) {
    return Double.isNaN(quantile) ? Long.MAX_VALUE : (long) Math.floor(quantile);
  }
}
