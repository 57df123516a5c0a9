package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.jobs.report.Chart;
import dev.exactdraw.jobs.report.Chart.Axis;
import dev.exactdraw.jobs.report.Chart.Colour;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A chart for each output: bands over time, or a histogram when there are no steps. */
final class SummaryCharts {
  private static final int BINS = 40;

  private SummaryCharts() {}

  static List<Chart> of(Subject subject, List<Observed> outputs) {
    List<Chart> charts = new ArrayList<>();
    for (Observed output : outputs.subList(0, Math.min(outputs.size(), Subject.MOST_CHARTS))) {
      String title =
          output.column().name()
              + (subject.isOfTotals() && output.column().kind() == OutputColumn.Kind.NUMBER
                  ? ", summed over the rows"
                  : "");
      if (!output.texts().isEmpty()) {
        charts.add(shares(title, subject, output));
      } else if (output.last().count() > 0 && subject.timeline().last() > 0) {
        charts.add(bands(title, subject, output));
      } else if (Double.isFinite(output.greatest() - output.last().at(0))) {
        charts.add(histogram(title, subject, output));
      }
    }
    return charts;
  }

  private static Chart bands(String title, Subject subject, Observed output) {
    List<Quantiles> times = output.overTime();
    double[] xs =
        IntStream.range(0, times.size()).mapToDouble(i -> subject.timeAt(i).toDouble()).toArray();
    IntFunction<double[]> at =
        share -> times.stream().mapToDouble(time -> time.at(share)).toArray();
    String name = output.column().name();
    Chart chart = new Chart(title, Axis.linear("time"), Axis.linear(name), xs);
    if (subject.count() == 1) {
      return chart.line(name, Colour.BLUE, at.apply(500));
    }
    double error = times.stream().mapToDouble(Quantiles::error).max().orElse(0);
    return chart
        .band(Colour.BLUE, at.apply(50), at.apply(950))
        .band(Colour.BLUE, at.apply(250), at.apply(750))
        .line("median", Colour.BLUE, at.apply(500))
        .caption(
            "Over the %ss: the 5th to the 95th percentile, and darker, the 25th to the 75th."
                    .formatted(subject.noun())
                + (error > 0 ? " They may be low by " + Figures.percent(error) + "." : ""));
  }

  private static Chart histogram(String title, Subject subject, Observed output) {
    Quantiles values = output.last();
    // A long tail is left out, since it would squeeze the rest into a bar or two.
    double body = values.at(995) - values.at(5);
    double low = values.at(5) - values.at(0) > body / 4 && body > 0 ? values.at(5) : values.at(0);
    double high =
        output.greatest() - values.at(995) > body / 4 && body > 0
            ? values.at(995)
            : output.greatest();
    boolean[] whole = {true};
    values.forEach((value, count) -> whole[0] &= Math.rint(value) == value);
    double width = Math.max(whole[0] ? 1 : 0, roundWidth(high > low ? (high - low) / BINS : 1));
    double first = binOf(low, width);
    double[] counts = new double[(int) Math.min(BINS + 1, binOf(high, width) - first) + 1];
    values.forEach(
        (value, count) -> {
          double bin = binOf(value, width) - first;
          if (bin >= 0 && bin < counts.length) {
            counts[(int) bin] += (double) count;
          }
        });
    double middle = whole[0] ? (width - 1) / 2 : width / 2;
    double[] xs =
        IntStream.range(0, counts.length).mapToDouble(i -> (first + i) * width + middle).toArray();
    long outside = values.count() - Math.round(Arrays.stream(counts).sum());
    String noun = subject.noun();
    return new Chart(title, Axis.linear(output.column().name()), Axis.linear(noun + "s"), xs)
        .bars(noun + "s", Colour.BLUE, counts)
        .caption(
            "Each bar is "
                + Figures.rounded(width)
                + " wide."
                + (outside > 0
                    ? " Not shown, further out: " + Figures.count(outside, noun) + "."
                    : ""));
  }

  /** A decimal on an edge, such as 0.3 at a width of 0.1, goes up however it was rounded. */
  private static double binOf(double value, double width) {
    return Math.floor(value / width + 1e-9);
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least this. */
  private static double roundWidth(double least) {
    BigDecimal up = new BigDecimal(least).round(new MathContext(1, RoundingMode.UP));
    int digit = up.unscaledValue().intValue();
    return Math.max(
        Double.MIN_NORMAL,
        BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, up.scale()).doubleValue());
  }

  private static Chart shares(String title, Subject subject, Observed output) {
    List<Map.Entry<String, Long>> texts = output.texts().stream().limit(BINS).toList();
    List<String> names = texts.stream().map(text -> Excerpt.of(text.getKey())).toList();
    String noun = subject.noun() + "s";
    return Chart.ofCategories(title, output.column().name(), Axis.linear(noun), names)
        .bars(noun, Colour.BLUE, texts.stream().mapToDouble(Map.Entry::getValue).toArray())
        .caption(output.texts().size() > BINS ? "The " + BINS + " commonest." : "");
  }
}
