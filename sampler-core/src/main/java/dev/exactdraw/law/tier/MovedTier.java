package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import java.util.stream.LongStream;

/** The tier of a law moved by some steps, and then clamped. An open end is a {@code long}'s. */
public record MovedTier(DoubleDoubleCdf whole, long steps, long first, long last)
    implements DoubleDoubleCdf {
  public static DoubleDoubleCdf shifted(DoubleDoubleCdf whole, long steps) {
    return new MovedTier(whole, steps, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    if (x < first || x >= last) {
      return x < first ? DoubleDouble.ZERO : DoubleDouble.ONE;
    }
    return steps == 0 || Math.abs(x - steps) < Cell.VALUE_LIMIT
        ? whole.cdf(x - steps, accuracy)
        : DoubleDouble.UNKNOWN;
  }

  @Override
  public long guess(double u) {
    return Math.max(first, Math.min(last, whole.guess(u) + steps));
  }

  @Override
  public boolean locate(Bracket bracket) {
    if (!whole.locate(bracket)) {
      return false;
    }
    long x = bracket.x() + steps;
    if (x > first && x < last) {
      return bracket.set(x, bracket.below(), bracket.at());
    }
    long end = x <= first ? first : last;
    return bracket.set(end, cdf(end - 1, bracket.accuracy()), cdf(end, bracket.accuracy()));
  }

  @Override
  public LongStream stops(double u) {
    return LongStream.concat(LongStream.of(first, last), whole.stops(u));
  }

  @Override
  public void fill(long from, DoubleDouble[] entries) {
    if (Math.abs(from - steps) >= Cell.VALUE_LIMIT / 2) {
      DoubleDoubleCdf.super.fill(from, entries);
      return;
    }
    whole.fill(from - steps, entries);
    for (int i = 0; i < entries.length; i++) {
      entries[i] = from + i >= first && from + i < last ? entries[i] : cdf(from + i, 0);
    }
  }

  @Override
  public double entriesPerDraw() {
    return whole.entriesPerDraw();
  }

  @Override
  public boolean isCostly() {
    return whole.isCostly();
  }
}
