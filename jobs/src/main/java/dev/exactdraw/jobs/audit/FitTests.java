package dev.exactdraw.jobs.audit;

import static dev.exactdraw.jobs.audit.Finding.worst;

import dev.exactdraw.jobs.report.Figures;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The statistical tests: of the body of the law, of all counts together, and of each tail. Each is
 * a set of checks that the law alone fixes, and each check has a bound on its p-value. The union
 * bound joins them, so for independent values of the law, a test's p-value is at most a with
 * probability at most a.
 */
final class FitTests {
  /** A tail is the cells, counted from one end, that together hold no more than this. */
  private static final double TAIL_MASS = 0.1;

  /** Thousands of single values are weighed, and so few bits need no slow arithmetic. */
  private static final int VALUE_BITS = 56;

  private final Tally.Counts counts;
  private final Cells cells;
  private final long n;
  private final int last;

  FitTests(Tally.Counts counts) {
    this.counts = counts;
    cells = counts.cells();
    n = counts.possible();
    last = cells.size() - 1;
  }

  /** The location, the spread, the CDF at each cut outside the tails, and each cell. */
  Finding body() {
    List<Finding> ranges = new ArrayList<>();
    for (int cell = 0; cell <= last; cell++) {
      ranges.add(range(cell, cell));
      if (cell < last && !isTail(0, cell) && !isTail(cell + 1, last)) {
        ranges.add(range(0, cell));
      }
    }
    return worst(
        List.of(
            worst(ranges),
            scores(z -> z, "the values run too high", "the values run too low"),
            scores(
                z -> z * z, "the values are too spread out", "the values are too concentrated")));
  }

  /** The deviations summed over the cells, and over single values, which a wide cell hides. */
  Finding frequencies() {
    List<Urn.Count> ofCells =
        IntStream.rangeClosed(0, last)
            .mapToObj(cell -> new Urn.Count(counts.in(cell, cell), cells.mass(cell, cell)))
            .toList();
    return worst(
        List.of(
            new Finding(
                Urn.pValue(ofCells, n), "taken together, the counts are too far from the law's"),
            new Finding(
                Urn.pValue(singleValues(), n),
                "taken together, the counts of single values are too far from the law's")));
  }

  /** The least values one by one, and all above them as one class. */
  private List<Urn.Count> singleValues() {
    List<Urn.Count> classes = new ArrayList<>();
    long above = n;
    for (Map.Entry<BigInteger, Long> value : counts.lowest().entrySet()) {
      BigInteger x = value.getKey();
      long seen = value.getValue();
      above -= seen;
      if (seen > 1) {
        BigInteger below = cells.law().phi(x.subtract(BigInteger.ONE), VALUE_BITS);
        BigInteger upTo = cells.law().phi(x, VALUE_BITS);
        classes.add(new Urn.Count(seen, Probability.between(below, upTo, VALUE_BITS)));
      }
    }
    BigInteger rest = level(counts.lowest().lastKey());
    classes.add(new Urn.Count(above, Probability.between(rest, Probability.CERTAIN)));
    return classes;
  }

  /** The least value, and the count up to each cut of the tail. */
  Finding lowerTail() {
    BigInteger x = counts.least();
    Finding extreme =
        extreme(
            Probability.between(BigInteger.ZERO, level(x)),
            Probability.between(BigInteger.ZERO, level(x.subtract(BigInteger.ONE))),
            cells.show(x),
            "low",
            "below");
    return tail(
        extreme,
        IntStream.range(0, last).filter(i -> isTail(0, i)).mapToObj(i -> range(0, i)).toList());
  }

  /** The greatest value, and the count beyond each cut of the tail. */
  Finding upperTail() {
    BigInteger x = counts.greatest();
    Finding extreme =
        extreme(
            Probability.between(level(x.subtract(BigInteger.ONE)), Probability.CERTAIN),
            Probability.between(level(x), Probability.CERTAIN),
            cells.show(x),
            "high",
            "above");
    return tail(
        extreme,
        IntStream.rangeClosed(1, last)
            .filter(i -> isTail(i, last))
            .mapToObj(i -> range(i, last))
            .toList());
  }

  private static Finding tail(Finding extreme, List<Finding> ranges) {
    return worst(List.of(extreme, worst(ranges)));
  }

  private boolean isTail(int from, int to) {
    return cells.mass(from, to).estimate() <= TAIL_MASS;
  }

  private BigInteger level(BigInteger x) {
    return Probability.level(cells.law(), x);
  }

  /** The outermost value lies too far out, or not far enough, as when a tail is cut off. */
  private Finding extreme(
      Probability asFar, Probability further, String value, String side, String beyond) {
    return worst(
        List.of(
            new Finding(
                n * asFar.high(),
                "the value " + value + " is too " + side + expecting(asFar) + " as " + side),
            new Finding(
                Chernoff.atMost(0, n, further),
                "no value is " + beyond + " " + value + expecting(further))));
  }

  private Finding range(int from, int to) {
    long count = counts.in(from, to);
    Probability mass = cells.mass(from, to);
    String seen =
        "values " + cells.describe(from, to) + ": " + Figures.count(count) + expecting(mass);
    return worst(
        List.of(
            new Finding(Chernoff.atLeast(count, n, mass), "too many " + seen),
            new Finding(Chernoff.atMost(count, n, mass), "too few " + seen)));
  }

  private String expecting(Probability mass) {
    double expected = n * mass.estimate();
    return ", where the law expects "
        + (expected < 1e-20 ? "next to none" : Figures.rounded(expected));
  }

  /** Tests the mean of a function of normal scores, which exists even where the law's does not. */
  private Finding scores(DoubleUnaryOperator function, String ifHigh, String ifLow) {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    Probability[] masses = new Probability[cells.size()];
    double[] scores = new double[cells.size()];
    for (int cell = 0; cell <= last; cell++) {
      masses[cell] = cells.mass(cell, cell);
      double rank = cells.mass(0, cell).estimate() - masses[cell].estimate() / 2;
      double z = normal.inverseCumulativeProbability(Math.max(1e-6, Math.min(1 - 1e-6, rank)));
      scores[cell] = function.applyAsDouble(z);
    }
    double[] negated = Arrays.stream(scores).map(score -> -score).toArray();
    return worst(
        List.of(
            new Finding(Chernoff.sumAtLeast(scores, counts.inCell(), masses), ifHigh),
            new Finding(Chernoff.sumAtLeast(negated, counts.inCell(), masses), ifLow)));
  }
}
