package dev.exactdraw.jobs.claims;

import dev.exactdraw.jobs.claims.RiskMeasures.Estimate;
import dev.exactdraw.jobs.report.Chart;
import dev.exactdraw.jobs.report.Chart.Axis;
import dev.exactdraw.jobs.report.Chart.Colour;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.jobs.report.Report;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The summary of the yearly losses, their histogram and their exceedance curve. */
final class LossReport {
  private static final List<String> LEVELS = List.of("99", "99.5");
  private static final int BARS = 60;

  private LossReport() {}

  static Report of(List<BigDecimal> losses, long policies) {
    String title = "Yearly loss of the portfolio";
    Facts facts =
        new Facts(
            "%s %s, %s"
                .formatted(
                    Figures.count(policies),
                    policies == 1 ? "policy" : "policies",
                    Figures.count(losses.size(), "simulated year")));
    if (losses.isEmpty()) {
      return new Report(title, facts, List.of());
    }
    RiskMeasures measures = new RiskMeasures(losses);
    facts.add("mean", describe(measures.mean()));
    for (String percent : LEVELS) {
      BigDecimal level = new BigDecimal(percent).movePointLeft(2);
      facts.add("VaR " + percent + "%", describe(measures.valueAtRisk(level)));
      facts.add("TVaR " + percent + "%", describe(measures.tailValueAtRisk(level)));
    }
    double[] sorted =
        measures.sorted().stream()
            .mapToDouble(loss -> Math.min(loss.doubleValue(), Double.MAX_VALUE))
            .toArray();
    return new Report(title, facts, List.of(histogram(sorted), exceedance(sorted)));
  }

  private static String describe(Estimate estimate) {
    BigDecimal low = estimate.low();
    BigDecimal high = estimate.high();
    return Figures.amount(estimate.value())
        + (low == null || high == null
            ? " (too few years for a confidence interval)"
            : " (95% confidence interval "
                + Figures.amount(low)
                + " to "
                + Figures.amount(high)
                + ")");
  }

  private static Chart histogram(double[] sorted) {
    int shown = sorted.length - sorted.length / 1000;
    double width = roundWidth((sorted[shown - 1] - sorted[0]) / BARS, sorted);
    double start = Math.floor(sorted[0] / width) * width;
    double[] years = new double[(int) ((sorted[shown - 1] - start) / width) + 1];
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
        .line("years with at least this loss", Colour.RED, ys)
        .caption("The curve passes 0.01 at the 99% VaR, and 0.005 at the 99.5% VaR.");
  }
}
