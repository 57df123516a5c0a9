package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The tier of a truncation, by differences of the whole law's. It needs a mass above about 2^-50.
 */
public final class TruncatedTier implements DoubleDoubleCdf {
  private static final double FIRST_ACCURACY = 0x1p-44;

  /** The whole law's mass below the range and within it, and the accuracy asked of them. */
  private record Ends(DoubleDouble below, DoubleDouble kept, double accuracy) {
    boolean isClose() {
      return kept.radius() < 0x1p-40 * kept.hi();
    }
  }

  private final DoubleDoubleCdf whole;
  private final long first;
  private final long last;

  private final Ends firstEnds;

  /** Closer ones, once a draw has needed them. Threads may race: any are right. */
  private @Nullable Ends closerEnds;

  private TruncatedTier(DoubleDoubleCdf whole, long first, long last) {
    this.whole = whole;
    this.first = first;
    this.last = last;
    Ends rough = measure(FIRST_ACCURACY);
    firstEnds = rough.isClose() ? rough : measure(0);
  }

  /** An open end is the least or the greatest {@code long}. Any tier but NONE proves some mass. */
  public static DoubleDoubleCdf of(DoubleDoubleCdf whole, long first, long last) {
    TruncatedTier tier = new TruncatedTier(whole, first, last);
    return tier.firstEnds.isClose() ? tier : NONE;
  }

  /**
   * Bounds the bits that cancel when the range's mass is taken as a difference of probabilities.
   */
  public int lostBits() {
    return Math.max(0, -Math.getExponent(firstEnds.kept().hi()));
  }

  private Ends measure(double accuracy) {
    DoubleDouble below =
        first == Long.MIN_VALUE ? DoubleDouble.ZERO : whole.cdf(first - 1, accuracy);
    DoubleDouble upTo = last == Long.MAX_VALUE ? DoubleDouble.ONE : whole.cdf(last, accuracy);
    return new Ends(below, upTo.subtract(below), accuracy);
  }

  private Ends endsFor(double accuracy) {
    Ends known = Objects.requireNonNullElse(closerEnds, firstEnds);
    double wanted = accuracy * known.kept().hi();
    if (known.accuracy() > wanted) {
      known = measure(0x1p-4 * wanted);
      closerEnds = known;
    }
    return known;
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    if (x < first || x >= last) {
      return x < first ? DoubleDouble.ZERO : DoubleDouble.ONE;
    }
    Ends known = endsFor(accuracy);
    return share(whole.cdf(x, accuracy * known.kept().hi()), known);
  }

  private static DoubleDouble share(DoubleDouble cdf, Ends ends) {
    return cdf.subtract(ends.below()).divide(ends.kept());
  }

  @Override
  public long guess(double u) {
    long guess = whole.guess(firstEnds.below().hi() + u * firstEnds.kept().hi());
    return Math.max(first, Math.min(last, guess));
  }

  @Override
  public boolean locate(Bracket bracket) {
    Ends known = endsFor(bracket.accuracy());
    bracket.aim(
        bracket.target().multiply(known.kept()).add(known.below()),
        bracket.accuracy() * known.kept().hi());
    if (!whole.locate(bracket) || bracket.x() < first || bracket.x() > last) {
      return false;
    }
    return bracket.set(bracket.x(), share(bracket.below(), known), share(bracket.at(), known));
  }

  @Override
  public LongStream stops(double u) {
    return whole.stops(firstEnds.below().hi() + u * firstEnds.kept().hi());
  }

  @Override
  public void fill(long from, DoubleDouble[] entries) {
    Ends known = endsFor(0x1p-66);
    whole.fill(from, entries);
    for (int i = 0; i < entries.length; i++) {
      long x = from + i;
      DoubleDouble entry = share(entries[i], known);
      boolean serves = x >= first && x < last && entry.radius() < TABLE_ACCURACY;
      entries[i] = serves ? entry : cdf(x, TABLE_ACCURACY);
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
