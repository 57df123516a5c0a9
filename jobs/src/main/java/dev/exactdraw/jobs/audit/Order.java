package dev.exactdraw.jobs.audit;

import static dev.exactdraw.jobs.audit.Finding.worst;

import dev.exactdraw.jobs.report.Figures;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The test of order, in constant memory. Its bounds use only that every order of the values is
 * equally likely, so independent values of a wrong law pass it too.
 */
final class Order {
  static final int LAGS = 16;

  private static final Probability HALF = new Probability(0.5 - 1e-12, 0.5 + 1e-12);

  private final Cells cells;
  private final List<Marks> marks;

  /** By the parity of the place, so that each count is of pairs that share no value. */
  private final long[] rises = new long[2];

  private final long[] falls = new long[2];
  private @Nullable BigInteger previous;
  private long n;

  Order(Cells cells) {
    this.cells = cells;
    marks =
        DoubleStream.of(0.1, 0.5, 0.9).mapToObj(this::cutNear).distinct().map(Marks::new).toList();
  }

  /** Near in log-odds, so that a law with one heavy value is cut beside it, not beyond all mass. */
  private BigInteger cutNear(double level) {
    Comparator<Integer> distance =
        Comparator.comparingDouble(cell -> Math.abs(Math.log(odds(cell) * (1 - level) / level)));
    return cells.greatest(IntStream.range(0, cells.size() - 1).boxed().min(distance).orElseThrow());
  }

  private double odds(int cell) {
    return cells.mass(0, cell).high() / cells.mass(cell + 1, cells.size() - 1).high();
  }

  void add(BigInteger x) {
    int direction = previous == null ? 0 : x.compareTo(previous);
    if (direction != 0) {
      (direction > 0 ? rises : falls)[(int) (n & 1)]++;
    }
    for (Marks above : marks) {
      above.add(x);
    }
    previous = x;
    n++;
  }

  /** Next neighbours get a third of the rate, as most faults show there. */
  Finding finding() {
    List<Finding> near = new ArrayList<>();
    List<Finding> far = new ArrayList<>();
    for (Marks above : marks) {
      for (int lag = 1; lag <= LAGS; lag++) {
        (lag == 1 ? near : far).add(above.finding(lag));
      }
    }
    return worst(List.of(worst(List.of(slope(0), slope(1))), worst(near), worst(far)));
  }

  /** Swapping a pair turns a rise into a fall, so the rises among unequal pairs are binomial. */
  private Finding slope(int parity) {
    long pairs = rises[parity] + falls[parity];
    long most = Math.max(rises[parity], falls[parity]);
    return new Finding(
            Chernoff.atLeast(most, pairs, HALF),
            "the values %s too often: in %s of %s unequal pairs of neighbours"
                .formatted(
                    most == rises[parity] ? "rise" : "fall",
                    Figures.count(most),
                    Figures.count(pairs)))
        .times(2);
  }

  /** Marks the values above a cut, and counts the pairs of marks at each distance. */
  private final class Marks {
    private final BigInteger cut;
    private final long[] pairs = new long[LAGS + 1];
    private long count;

    /** Bit i is the mark of value i. */
    private long first;

    /** Bit i is the mark of the value i places before the latest. */
    private long recent;

    Marks(BigInteger cut) {
      this.cut = cut;
    }

    void add(BigInteger x) {
      recent <<= 1;
      if (x.compareTo(cut) > 0) {
        count++;
        recent |= 1;
        first |= n < LAGS ? 1L << n : 0;
        for (int lag = 1; lag <= LAGS; lag++) {
          pairs[lag] += (recent >> lag) & 1;
        }
      }
    }

    /**
     * Places 0, lag, 2·lag, …, then 1, 1 + lag, …, and so on are one fixed reordering of all
     * places, in which {@link Pairs} holds. Its neighbours are those at this lag, and lag − 1
     * joins.
     */
    Finding finding(int lag) {
      if (lag >= n) {
        return new Finding(1, "");
      }
      long both = pairs[lag];
      for (int chain = 0; chain < lag - 1; chain++) {
        both += (recent >> ((n - 1 - chain) % lag)) & (first >> (chain + 1)) & 1;
      }
      Pairs law = new Pairs(n, count);
      String seen =
          "pairs of values %s apart that are both above %s: %s, where a random order gives %s"
              .formatted(
                  Figures.count(lag, "place"),
                  cells.show(cut),
                  Figures.count(pairs[lag]),
                  Figures.rounded(law.chanceOfBoth() * (double) (n - lag)));
      return worst(
          List.of(
              new Finding(law.atLeast(both), "too many " + seen),
              new Finding(law.atMost(both), "too few " + seen)));
    }
  }
}
