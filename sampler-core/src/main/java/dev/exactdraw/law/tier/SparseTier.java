package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Ranks;
import dev.exactdraw.real.DoubleDouble;
import java.util.Arrays;
import java.util.Objects;

/** The tier of a law on words that lie far apart, from that of their ranks. */
public final class SparseTier implements DoubleDoubleCdf {
  private final DoubleDoubleCdf ranks;
  private final long[] values;

  public SparseTier(Ranks ranks) {
    this.ranks = ranks.law().doubleDoubleCdf();
    this.values = Objects.requireNonNull(ranks.words());
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    int found = Arrays.binarySearch(values, x);
    return ranks.cdf(found < 0 ? -found - 2 : found, accuracy);
  }

  @Override
  public long guess(double u) {
    return values[(int) Math.max(0, Math.min(values.length - 1, ranks.guess(u)))];
  }

  @Override
  public boolean locate(Bracket bracket) {
    return ranks.locate(bracket)
        && bracket.x() >= 0
        && bracket.x() < values.length
        && bracket.set(values[(int) bracket.x()], bracket.below(), bracket.at());
  }
}
