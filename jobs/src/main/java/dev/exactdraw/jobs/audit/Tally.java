package dev.exactdraw.jobs.audit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Counts any number of values into cells, in bounded memory. */
final class Tally {
  /** Values wait here, so that a law is asked about a common value once, not each time. */
  private static final int MAX_PENDING = 1 << 16;

  /** The least values, not the first, so that the order of a file does not matter. */
  private static final int MAX_LOWEST = 16_384;

  /** A value that the law cannot give, and its line or draw number. */
  record Impossible(String text, long place) {}

  /**
   * The finished counts. The least and greatest values mean nothing if no value was possible.
   *
   * @param lowest how often each of the least values came, for up to {@link #MAX_LOWEST} of them
   * @param order the test of order, if it was asked for
   */
  record Counts(
      Cells cells,
      List<Long> inCell,
      NavigableMap<BigInteger, Long> lowest,
      @Nullable Order order,
      BigInteger least,
      BigInteger greatest,
      long impossible,
      @Nullable Impossible firstImpossible) {
    long possible() {
      return in(0, inCell.size() - 1);
    }

    long in(int first, int last) {
      return inCell.subList(first, last + 1).stream().mapToLong(Long::longValue).sum();
    }
  }

  private static final class Pending {
    final long firstPlace;
    long count;

    Pending(long firstPlace) {
      this.firstPlace = firstPlace;
    }
  }

  private final Cells cells;
  private final ObjLongConsumer<BigInteger> observer;
  private final long[] inCell;
  private final Map<BigInteger, Pending> pending = new LinkedHashMap<>();
  private final NavigableMap<BigInteger, Long> lowest = new TreeMap<>();
  private final @Nullable Order order;
  private @Nullable BigInteger greatest;
  private long impossible;
  private @Nullable Impossible firstImpossible;

  Tally(Cells cells, boolean testOrder) {
    this(cells, testOrder, (x, count) -> {});
  }

  /** The observer is told of each possible value, with a number of its occurrences. */
  Tally(Cells cells, boolean testOrder, ObjLongConsumer<BigInteger> observer) {
    this.cells = cells;
    this.observer = observer;
    order = testOrder ? new Order(cells) : null;
    inCell = new long[cells.size()];
  }

  void add(BigInteger x, long place) {
    if (order != null) {
      order.add(x);
    }
    pending.computeIfAbsent(x, unused -> new Pending(place)).count++;
    if (pending.size() == MAX_PENDING) {
      flush();
    }
  }

  /** Counts a value that is not even a multiple of the law's step. */
  void addOffGrid(String text, long place) {
    addImpossible(new Impossible(text, place), 1);
  }

  Counts finish() {
    flush();
    return new Counts(
        cells,
        Arrays.stream(inCell).boxed().toList(),
        lowest,
        order,
        lowest.isEmpty() ? BigInteger.ZERO : lowest.firstKey(),
        greatest == null ? BigInteger.ZERO : greatest,
        impossible,
        firstImpossible);
  }

  private void flush() {
    pending.forEach(
        (x, seen) -> {
          if (cells.law().canGive(x)) {
            inCell[cells.indexOf(x)] += seen.count;
            greatest = greatest == null ? x : greatest.max(x);
            observer.accept(x, seen.count);
            keepIfLow(x, seen.count);
          } else {
            addImpossible(new Impossible(cells.show(x), seen.firstPlace), seen.count);
          }
        });
    pending.clear();
  }

  /** A value that is dropped stays above all that are kept, so their counts are whole. */
  private void keepIfLow(BigInteger x, long count) {
    if (lowest.size() < MAX_LOWEST || x.compareTo(lowest.lastKey()) <= 0) {
      lowest.merge(x, count, Long::sum);
      if (lowest.size() > MAX_LOWEST) {
        lowest.pollLastEntry();
      }
    }
  }

  private void addImpossible(Impossible value, long count) {
    impossible += count;
    if (firstImpossible == null || value.place() < firstImpossible.place()) {
      firstImpossible = value;
    }
  }
}
