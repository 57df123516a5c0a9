package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.grid.DoubleGrid;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Counts doubles in a bounded number of buckets. While there are few distinct ones, each has its
 * own. Past that, those that differ only in their last bits share one, which stands for its least.
 * The fewest bits are given up that will do, so the result does not depend on the order.
 */
final class Quantiles {
  private static final int FIRST_BUFFER = 8;
  private static final int FRACTION_BITS = 52;

  private final int mostBuckets;
  private int lostBits;

  /** The ordinal of each bucket's least double, ascending. */
  private long[] least = new long[0];

  private long[] counts = new long[0];
  private long[] buffer = new long[0];
  private int buffered;

  Quantiles(int mostBuckets) {
    this.mostBuckets = mostBuckets;
  }

  void add(double value) {
    if (buffered == buffer.length) {
      if (buffered >= Math.max(mostBuckets / 64, least.length)) {
        settle();
      } else {
        buffer = Arrays.copyOf(buffer, Math.max(FIRST_BUFFER, 2 * buffered));
      }
    }
    buffer[buffered++] = DoubleGrid.ordinal(value);
  }

  private void settle() {
    if (buffered > 0) {
      long[] ones = new long[buffered];
      Arrays.fill(ones, 1);
      Arrays.sort(buffer, 0, buffered);
      merge(buffer, ones);
      buffered = 0;
    }
  }

  private void merge(long[] moreLeast, long[] moreCounts) {
    long[] allLeast = new long[counts.length + moreCounts.length];
    long[] allCounts = new long[allLeast.length];
    int mine = 0;
    for (int i = 0; i < allLeast.length; i++) {
      int other = i - mine;
      boolean takeMine =
          other == moreCounts.length || (mine < counts.length && least[mine] <= moreLeast[other]);
      allLeast[i] = takeMine ? least[mine] : moreLeast[other];
      allCounts[i] = takeMine ? counts[mine++] : moreCounts[other];
    }
    int size = join(allLeast, allCounts, allLeast.length);
    while (size > mostBuckets) {
      lostBits++;
      size = join(allLeast, allCounts, size);
    }
    least = Arrays.copyOf(allLeast, size);
    counts = Arrays.copyOf(allCounts, size);
  }

  /** Joins the neighbours that share a bucket, and returns how many are left. */
  private int join(long[] ordinals, long[] weights, int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept > 0 && ordinals[i] >> lostBits == ordinals[kept - 1] >> lostBits) {
        weights[kept - 1] += weights[i];
      } else {
        ordinals[kept] = ordinals[i];
        weights[kept++] = weights[i];
      }
    }
    return kept;
  }

  long count() {
    settle();
    return Arrays.stream(counts).sum();
  }

  /**
   * The least value with at least so many thousandths of all at or below it; NaN if there is none.
   */
  double at(int thousandths) {
    long all = count();
    long rank = all / 1000 * thousandths + (all % 1000 * thousandths + 999) / 1000;
    for (int i = 0; i < counts.length; i++) {
      rank -= counts[i];
      if (rank <= 0) {
        return DoubleGrid.toDouble(least[i]);
      }
    }
    return Double.NaN;
  }

  /** How far a quantile may lie below the true one, as a share of its size. */
  double error() {
    settle();
    return lostBits == 0 ? 0 : Math.scalb(1.0, lostBits - FRACTION_BITS);
  }

  /** Hands over each bucket's value and count. */
  void forEach(BiConsumer<Double, Long> bucket) {
    settle();
    for (int i = 0; i < counts.length; i++) {
      bucket.accept(DoubleGrid.toDouble(least[i]), counts[i]);
    }
  }

  void write(DataOutput out) throws IOException {
    settle();
    out.writeByte(lostBits);
    out.writeInt(counts.length);
    for (int i = 0; i < counts.length; i++) {
      out.writeLong(least[i]);
      out.writeLong(counts[i]);
    }
  }

  /** Adds the values that another has written. */
  void addFrom(DataInput in) throws IOException {
    lostBits = Math.max(lostBits, in.readByte());
    long[] moreLeast = new long[in.readInt()];
    long[] moreCounts = new long[moreLeast.length];
    for (int i = 0; i < moreLeast.length; i++) {
      moreLeast[i] = in.readLong();
      moreCounts[i] = in.readLong();
    }
    merge(moreLeast, moreCounts);
  }
}
