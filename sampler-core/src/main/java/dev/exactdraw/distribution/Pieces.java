package dev.exactdraw.distribution;

import static dev.exactdraw.distribution.Pearson.BITS;

import dev.exactdraw.internal.BoundedCache;
import dev.exactdraw.internal.Int128;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import java.util.List;

/**
 * A smooth CDF as polynomials in 128-bit words, each for an aligned run of values. On the doubles,
 * a stream's millionth draw needs more bits than a double-double has, and a ball costs a hundred
 * times as much.
 */
@Internal
public final class Pieces {
  /** Within such a run of doubles, the edges are evenly spaced. */
  private static final int WIDEST_LEVEL = 46;

  private static final int NARROWEST_LEVEL = 12;
  private static final int MISSES_BEFORE_BUILDING = 64;
  private static final int UNIT_BITS = 126;

  /** A term is off by 3 units and its product by 1, and there are at most 32. */
  private static final int ERROR_BITS = 8;

  private static final long[] SPLIT = new long[0];
  private static final BoundedCache<Run, long[]> CACHE = new BoundedCache<>(8 << 20);

  private record Run(Pieces owner, int level, long index) {}

  private final Distribution law;
  private final int topLevel;

  Pieces(Distribution law) {
    this.law = law;
    topLevel = Math.min(WIDEST_LEVEL, law.landmark().spread().bitLength() - 4);
  }

  /**
   * Narrows the cell's enclosures, if the law is reused and its density is known there.
   *
   * @param mayBuild whether a missing piece is worth the twenty or so balls that it costs
   */
  public static boolean refine(Distribution law, Cell cell, Int128 register, boolean mayBuild) {
    Pieces pieces = law.pieces;
    if ((pieces == null && !mayBuild) || !law.hasDensityEquation()) {
      return false;
    }
    if (pieces == null) {
      law.pieces = ++law.drawsPastDoubleDoubles < MISSES_BEFORE_BUILDING ? null : new Pieces(law);
      return false;
    }
    if (!pieces.cdf(cell.x - 1, register, mayBuild)) {
      return false;
    }
    long belowHigh = register.high;
    long belowLow = register.low;
    if (!pieces.cdf(cell.x, register, mayBuild)) {
      return false;
    }
    cell.set(belowHigh, belowLow, register.high, register.low, ERROR_BITS);
    return true;
  }

  /** Puts F(x) into the register, in units of 2^-126 and within 2^8 of them. */
  boolean cdf(long x, Int128 register, boolean mayBuild) {
    for (int level = topLevel; level >= NARROWEST_LEVEL; level--) {
      Run run = new Run(this, level, x >> level);
      long[] words = mayBuild ? piece(run) : CACHE.get(run);
      if (words == null) {
        return false;
      }
      if (words.length > 0) {
        long share = x << (Long.SIZE - level) >>> 1;
        register.set(0, 0);
        for (int i = words.length - 2; i >= 0; i -= 2) {
          register.scaleByHalfWord(share).add(words[i], words[i + 1]);
        }
        return true;
      }
    }
    return false;
  }

  private long[] piece(Run run) {
    long[] words = CACHE.get(run);
    if (words == null) {
      words = build(run.level, BigInteger.valueOf(run.index).shiftLeft(run.level));
      CACHE.put(run, words, 200 + 8L * words.length);
    }
    return words;
  }

  /** The equation fixes F on the run but for a constant and a factor, which F at its ends gives. */
  private long[] build(int level, BigInteger start) {
    BigInteger end = start.add(BigInteger.valueOf((1L << level) - 1));
    if (law.sideOfSupport(start) != 0 || law.sideOfSupport(end) != 0) {
      return SPLIT;
    }
    Ball gap =
        law.grid()
            .edge(start.add(BigInteger.ONE), 2 * BITS)
            .subtract(law.grid().edge(start, 2 * BITS));
    List<Ball> terms =
        law.densityEquation(start).inUnitsOf(gap.withPrecision(BITS).scaleByTwo(level)).integral();
    if (terms.isEmpty()) {
      return SPLIT;
    }
    Ball lastShare = Pearson.ONE.scaleByTwo(-level).complement();
    Ball whole = Pearson.ZERO;
    for (int i = terms.size() - 1; i >= 0; i--) {
      whole = whole.multiply(lastShare).add(terms.get(i));
    }
    Ball atStart = law.cdf(start, BITS);
    Ball factor = law.cdf(end, BITS).subtract(atStart).divide(whole);
    long[] words = new long[2 * terms.size()];
    for (int i = 0; i < terms.size(); i++) {
      Ball term = terms.get(i).multiply(factor).add(i == 0 ? atStart : Pearson.ZERO);
      // The bound on the size keeps every partial sum below 1, as the register needs.
      if (term.radiusMagnitude() > -UNIT_BITS || (i > 0 && term.magnitude() > -i)) {
        return SPLIT;
      }
      BigInteger units = term.floor(UNIT_BITS);
      words[2 * i] = units.shiftRight(Long.SIZE).longValue();
      words[2 * i + 1] = units.longValue();
    }
    return words;
  }
}
