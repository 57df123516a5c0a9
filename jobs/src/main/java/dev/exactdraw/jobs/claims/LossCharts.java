package dev.exactdraw.jobs.claims;

import dev.exactdraw.jobs.report.Chart;
import dev.exactdraw.jobs.report.Chart.Axis;
import dev.exactdraw.jobs.report.Chart.Colour;
import dev.exactdraw.jobs.report.Figures;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The histogram of the yearly losses, and their exceedance curve. */
final class LossCharts {
  private static final int BARS = 60;

  private LossCharts() {}

  /** Takes the losses in ascending order. If they are all the same, there is nothing to draw. */
  static List<Chart> of(List<BigDecimal> losses) {
    double[] sorted =
        losses.stream()
            .mapToDouble(loss -> Math.min(loss.doubleValue(), Double.MAX_VALUE))
            .toArray();
    if (sorted[0] == sorted[sorted.length - 1]) {
      return List.of();
    }
    // The years without a loss, or a loss that most years share, would flatten every other bar.
    int middle = sorted.length / 2;
    long atMedian = Arrays.stream(sorted).filter(loss -> loss == sorted[middle]).count();
    boolean isShared = atMedian > middle && sorted[middle] > 0;
    double[] others =
        Arrays.stream(sorted).filter(loss -> loss != (isShared ? sorted[middle] : 0)).toArray();
    String leftOut =
        " Not shown: %s %s."
            .formatted(
                Figures.count(sorted.length - others.length, "year"),
                isShared
                    ? "with a loss of " + Figures.amount(losses.get(middle))
                    : "without a loss");
    return List.of(
        histogram(others, others.length < sorted.length ? leftOut : ""), exceedance(sorted));
  }

  private static Chart histogram(double[] sorted, String leftOut) {
    double greatest = sorted[sorted.length - 1 - sorted.length / 1000];
    double range = greatest > sorted[0] ? greatest - sorted[0] : greatest;
    double width = roundWidth(range / BARS, sorted);
    double start = Math.floor(sorted[0] / width) * width;
    double[] years = new double[(int) ((greatest - start) / width) + 1];
    int beyond = 0;
    for (double loss : sorted) {
      int bar = (int) ((loss - start) / width);
      if (bar < years.length) {
        years[bar]++;
      } else {
        beyond++;
      }
    }
    double[] middles = new double[years.length];
    Arrays.setAll(middles, bar -> start + (bar + 0.5) * width);
    return new Chart("Loss histogram", Axis.linear("yearly loss"), Axis.linear("years"), middles)
        .bars("years", Colour.BLUE, years)
        .caption(
            "Each bar is "
                + Figures.rounded(width)
                + " wide."
                + leftOut
                + (beyond == 0
                    ? ""
                    : " Beyond the last bar: " + Figures.count(beyond, "year") + "."));
  }

  /** 1, 2 or 5 times a power of ten, so that bars of whole losses hold equally many values. */
  private static double roundWidth(double least, double[] sorted) {
    boolean whole = Arrays.stream(sorted).allMatch(loss -> loss == Math.rint(loss));
    double wanted = Math.max(Math.max(least, sorted[0] * 1e-9), whole ? 1 : 1e-9);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(wanted)));
    return power * (wanted <= power ? 1 : wanted <= 2 * power ? 2 : wanted <= 5 * power ? 5 : 10);
  }

  /** A loss is passed over only if its share is within 2% of that of the next one shown. */
  private static Chart exceedance(double[] sorted) {
    NavigableMap<Double, Double> shares = new TreeMap<>();
    int nextShown = 1;
    for (int worst = 1; worst <= sorted.length; worst++) {
      int index = sorted.length - worst;
      if (index == 0 || (worst >= nextShown && sorted[index - 1] < sorted[index])) {
        shares.put(sorted[index], (double) worst / sorted.length);
        nextShown = worst + 1 + worst / 50;
      }
    }
    double[] losses = shares.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] ys = shares.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new Chart(
            "Exceedance curve", Axis.linear("yearly loss"), Axis.log("share of years"), losses)
        .steps("years with at least this loss", Colour.RED, ys)
        .caption("The curve passes 0.01 at the 99% VaR, and 0.005 at the 99.5% VaR.");
  }
}
