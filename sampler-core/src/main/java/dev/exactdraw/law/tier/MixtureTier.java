package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.DoubleSearch;
import dev.exactdraw.real.DoubleDouble;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.LongStream;

/** The tier of a mixture: the weighted mean of its parts'. */
public final class MixtureTier implements DoubleDoubleCdf {
  /** In the order of their medians. */
  private final DoubleDoubleCdf[] parts;

  private final DoubleDouble[] shares;
  private final boolean onDoubles;

  public MixtureTier(DoubleDoubleCdf[] parts, DoubleDouble[] weights, boolean onDoubles) {
    this.onDoubles = onDoubles;
    DoubleDouble total = DoubleDouble.ZERO;
    long[] medians = new long[parts.length];
    Integer[] order = new Integer[parts.length];
    for (int i = 0; i < parts.length; i++) {
      total = total.add(weights[i]);
      medians[i] = parts[i].guess(0.5);
      order[i] = i;
    }
    Arrays.sort(order, Comparator.comparingLong(i -> medians[i]));
    this.parts = new DoubleDoubleCdf[parts.length];
    this.shares = new DoubleDouble[parts.length];
    for (int i = 0; i < parts.length; i++) {
      this.parts[i] = parts[order[i]];
      this.shares[i] = weights[order[i]].divide(total);
    }
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    DoubleDouble sum = shares[0].multiply(parts[0].cdf(x, accuracy));
    for (int i = 1; i < parts.length; i++) {
      sum = sum.add(shares[i].multiply(parts[i].cdf(x, accuracy)));
    }
    return sum;
  }

  /** It is right if the parts lie apart, and otherwise within the bulk of one. */
  @Override
  public long guess(double u) {
    double rest = u;
    int i = 0;
    for (; i + 1 < parts.length && rest >= shares[i].hi(); i++) {
      rest -= shares[i].hi();
    }
    return parts[i].guess(Math.max(0x1p-50, Math.min(1 - 0x1p-50, rest / shares[i].hi())));
  }

  @Override
  public boolean locate(Bracket bracket) {
    return onDoubles
        ? DoubleSearch.from(guess(bracket.u()), this, bracket)
        : DoubleDoubleCdf.super.locate(bracket);
  }

  /** The value lies between the least and the greatest of the parts' own. */
  @Override
  public LongStream stops(double u) {
    return Arrays.stream(parts)
        .flatMapToLong(part -> LongStream.concat(LongStream.of(part.guess(u)), part.stops(u)));
  }

  @Override
  public void fill(long first, DoubleDouble[] entries) {
    Arrays.fill(entries, DoubleDouble.ZERO);
    DoubleDouble[] ofPart = new DoubleDouble[entries.length];
    for (int part = 0; part < parts.length; part++) {
      parts[part].fill(first, ofPart);
      for (int i = 0; i < entries.length; i++) {
        entries[i] = entries[i].add(shares[part].multiply(ofPart[i]));
      }
    }
  }

  @Override
  public double entriesPerDraw() {
    return 2;
  }

  @Override
  public boolean isCostly() {
    for (DoubleDoubleCdf part : parts) {
      if (part.isCostly()) {
        return true;
      }
    }
    return false;
  }
}
