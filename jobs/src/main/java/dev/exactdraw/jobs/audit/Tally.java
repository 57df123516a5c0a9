package dev.exactdraw.jobs.audit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Counts any number of values into cells, in bounded memory. */
final class Tally {
  /** Values wait here, so that a law is asked about a common value once, not each time. */
  private static final int MAX_PENDING = 1 << 16;

  /** A value that the law cannot give, and its line or draw number. */
  record Impossible(String text, long place) {}

  /** The finished counts. The least and greatest values mean nothing if no value was possible. */
  record Counts(
      Cells cells,
      List<Long> inCell,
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
  private @Nullable BigInteger least;
  private @Nullable BigInteger greatest;
  private long impossible;
  private @Nullable Impossible firstImpossible;

  Tally(Cells cells) {
    this(cells, (x, count) -> {});
  }

  /** The observer is told of each possible value, with a number of its occurrences. */
  Tally(Cells cells, ObjLongConsumer<BigInteger> observer) {
    this.cells = cells;
    this.observer = observer;
    inCell = new long[cells.size()];
  }

  void add(BigInteger x, long place) {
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
        least == null ? BigInteger.ZERO : least,
        greatest == null ? BigInteger.ZERO : greatest,
        impossible,
        firstImpossible);
  }

  private void flush() {
    pending.forEach(
        (x, seen) -> {
          if (cells.law().canGive(x)) {
            inCell[cells.indexOf(x)] += seen.count;
            least = least == null ? x : least.min(x);
            greatest = greatest == null ? x : greatest.max(x);
            observer.accept(x, seen.count);
          } else {
            addImpossible(new Impossible(cells.show(x), seen.firstPlace), seen.count);
          }
        });
    pending.clear();
  }

  private void addImpossible(Impossible value, long count) {
    impossible += count;
    if (firstImpossible == null || value.place() < firstImpossible.place()) {
      firstImpossible = value;
    }
  }
}
