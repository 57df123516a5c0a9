package dev.exactdraw.jobs.audit;

import dev.exactdraw.jobs.report.Chart;
import dev.exactdraw.jobs.report.Chart.Axis;
import dev.exactdraw.jobs.report.Chart.Colour;
import dev.exactdraw.jobs.report.Figures;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Observed against exact probabilities: value by value, and in the tails. */
final class AuditCharts {
  private static final double VISIBLE_TAIL = 5e-4;

  private final Tally.Counts counts;
  private final Cells cells;
  private final double n;
  private final int last;

  private AuditCharts(Tally.Counts counts) {
    this.counts = counts;
    cells = counts.cells();
    n = (double) (counts.possible() + counts.impossible());
    last = cells.size() - 1;
  }

  static List<Chart> of(Tally.Counts counts) {
    AuditCharts charts = new AuditCharts(counts);
    return List.of(charts.probabilities(), charts.tails());
  }

  private Chart probabilities() {
    int[] shown =
        IntStream.range(1, last)
            .filter(cell -> outerMass(cell) > VISIBLE_TAIL && Double.isFinite(middle(cell)))
            .filter(this::hasADensity)
            .toArray();
    double[] xs = map(shown, this::middle);
    double[] observed = map(shown, cell -> counts.in(cell, cell) / n / width(cell));
    double[] exact = map(shown, cell -> cells.mass(cell, cell).estimate() / width(cell));
    String title = "Observed against exact probabilities";
    boolean singleValues =
        Arrays.stream(shown).allMatch(cell -> cells.least(cell).equals(cells.greatest(cell)));
    boolean heavy = !singleValues && xs[0] > 0 && xs[xs.length - 1] > 20 * xs[xs.length / 2];
    Axis yAxis = new Axis(cells.law().hasStep() ? "probability of one value" : "density", heavy);
    // A double cannot tell apart values that are close together and far from zero.
    Chart chart =
        cells.law().labels().isEmpty()
                && xs.length > 1
                && xs[xs.length - 1] - xs[0] > 1e-9 * Math.abs(xs[0])
            ? new Chart(title, new Axis("value", heavy), yAxis, xs)
            : Chart.ofCategories(title, "value", yAxis, names(shown));
    return singleValues
        ? chart
            .bars("observed", Colour.BLUE, observed)
            .points("exact", Colour.RED, exact)
            .caption("The central 99.9% of the law.")
        : chart
            .points("observed", Colour.BLUE, observed)
            .line("exact", Colour.RED, exact)
            .caption(
                "The central 99.9% of the law. Each point is the mean over one cell of values.");
  }

  private Chart tails() {
    int[] shown =
        IntStream.range(1, last)
            .filter(cell -> outerMass(cell) > 0.1 / n || outerCount(cell) > 0)
            .toArray();
    return Chart.ofCategories(
            "The tails",
            "value (cells, evenly spaced)",
            Axis.log("probability of a value this far out"),
            names(shown))
        .points("observed", Colour.BLUE, map(shown, cell -> outerCount(cell) / n))
        .line("exact", Colour.RED, map(shown, this::outerMass))
        .caption(
            "The mass from each cell outward, away from the median. Where the line goes on without"
                + " points, no value came so far out.");
  }

  /** On the doubles, an atom or a pole would dwarf the rest of the chart. */
  private boolean hasADensity(int cell) {
    return cells.law().hasStep()
        || (width(cell) > 1e-300 && !cells.least(cell).equals(cells.greatest(cell)));
  }

  private boolean isLow(int cell) {
    return cells.mass(0, cell).estimate() < cells.mass(cell, last).estimate();
  }

  private double outerMass(int cell) {
    return (isLow(cell) ? cells.mass(0, cell) : cells.mass(cell, last)).estimate();
  }

  private long outerCount(int cell) {
    return isLow(cell) ? counts.in(0, cell) : counts.in(cell, last);
  }

  private double width(int cell) {
    if (!cells.law().hasStep()) {
      return cells
          .value(cells.greatest(cell).add(BigInteger.ONE))
          .subtract(cells.value(cells.least(cell)))
          .doubleValue();
    }
    return cells.greatest(cell).subtract(cells.least(cell)).add(BigInteger.ONE).doubleValue();
  }

  private double middle(int cell) {
    return cells.value(cells.least(cell)).add(cells.value(cells.greatest(cell))).doubleValue() / 2;
  }

  private List<String> names(int[] shown) {
    return Arrays.stream(shown)
        .mapToObj(cell -> isLow(cell) ? cells.greatest(cell) : cells.least(cell))
        .map(x -> cells.law().labels().isEmpty() ? Figures.amount(cells.value(x)) : cells.show(x))
        .toList();
  }

  private static double[] map(int[] shown, IntToDoubleFunction function) {
    return Arrays.stream(shown).mapToDouble(function).toArray();
  }
}
