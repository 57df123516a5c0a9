package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.jobs.report.Chart;
import dev.exactdraw.jobs.report.Chart.Axis;
import dev.exactdraw.jobs.report.Chart.Colour;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.jobs.report.Report;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Each replicate's curves, summed over the places, and what a summary says of them. */
final class Outbreaks {
  /** The curves take 16 bytes for each day of each replicate. */
  static final long MAX_REPLICATE_DAYS = 20_000_000;

  private static final int MAX_PLOTTED_DAYS = 2000;

  /** A count, by day and replicate. */
  private interface Curve {
    long at(int day, int replicate);
  }

  private final int replicates;
  private final int days;
  private final long[] susceptible;
  private final long[] infected;
  private long places;
  private long population;

  Outbreaks(int replicates, int days) {
    this.replicates = replicates;
    this.days = days;
    susceptible = new long[replicates * (days + 1)];
    infected = new long[replicates * (days + 1)];
  }

  /** Adds one row of the output, in any order. */
  void add(int replicate, int day, Compartments people) {
    susceptible[day * replicates + replicate] += people.susceptible();
    infected[day * replicates + replicate] += people.infected();
    if (replicate == 0 && day == 0) {
      places++;
      population = Math.addExact(population, people.susceptible() + people.infected());
    }
  }

  Report report() {
    return new Report("Epidemic simulation", facts(), places == 0 ? List.of() : charts());
  }

  private Facts facts() {
    Facts facts =
        new Facts(
            "%s, %s people, %s, %s"
                .formatted(
                    Figures.count(places, "place"),
                    Figures.count(population),
                    Figures.count(days, "day"),
                    Figures.count(replicates, "replicate")));
    if (places == 0) {
      return facts;
    }
    long[] sizes = sorted(replicate -> population - susceptible(days, replicate));
    String share = Figures.percent((double) quantile(sizes, 50) / population);
    return facts
        .add(
            "peak infected",
            spread(sorted(replicate -> infected(peakDay(replicate), replicate)), ""))
        .add("day of the peak", spread(sorted(this::peakDay), ""))
        .add("final size", spread(sizes, " ever infected, " + share + " of all"))
        .add("infected on day " + days, spread(sorted(replicate -> infected(days, replicate)), ""));
  }

  private List<Chart> charts() {
    int stride = days / MAX_PLOTTED_DAYS + 1;
    int[] shown = IntStream.rangeClosed(0, days / stride).map(i -> i * stride).toArray();
    double[] xs = Arrays.stream(shown).asDoubleStream().toArray();
    String caption =
        "All places together. Lines are medians over the replicates; bands run from their 5th to"
            + " their 95th percentile.";
    Chart all = new Chart("Epidemic curves", Axis.linear("day"), Axis.linear("people"), xs);
    plot(all, "susceptible", Colour.BLUE, shown, this::susceptible);
    plot(all, "infected", Colour.RED, shown, this::infected);
    plot(all, "recovered", Colour.GREEN, shown, this::recovered);
    Chart daily = new Chart("New infections", Axis.linear("day"), Axis.linear("people a day"), xs);
    plot(daily, "new infections", Colour.RED, shown, this::newInfections);
    return List.of(all.caption(caption), daily.caption(caption));
  }

  private void plot(Chart chart, String label, Colour colour, int[] shown, Curve curve) {
    double[] lows = new double[shown.length];
    double[] medians = new double[shown.length];
    double[] highs = new double[shown.length];
    for (int i = 0; i < shown.length; i++) {
      int day = shown[i];
      long[] values = sorted(replicate -> curve.at(day, replicate));
      lows[i] = (double) quantile(values, 5);
      medians[i] = (double) quantile(values, 50);
      highs[i] = (double) quantile(values, 95);
    }
    chart.band(colour, lows, highs).line(label, colour, medians);
  }

  private long susceptible(int day, int replicate) {
    return susceptible[day * replicates + replicate];
  }

  private long infected(int day, int replicate) {
    return infected[day * replicates + replicate];
  }

  private long recovered(int day, int replicate) {
    return population - susceptible(day, replicate) - infected(day, replicate);
  }

  private long newInfections(int day, int replicate) {
    return day == 0 ? 0 : susceptible(day - 1, replicate) - susceptible(day, replicate);
  }

  /** The first day with the most people infected. */
  private int peakDay(int replicate) {
    int peak = 0;
    for (int day = 1; day <= days; day++) {
      if (infected(day, replicate) > infected(peak, replicate)) {
        peak = day;
      }
    }
    return peak;
  }

  private long[] sorted(IntToLongFunction ofReplicate) {
    return IntStream.range(0, replicates).mapToLong(ofReplicate).sorted().toArray();
  }

  private String spread(long[] sorted, String unit) {
    String median = Figures.count(quantile(sorted, 50)) + unit;
    return replicates == 1
        ? median
        : "%s (median; replicates from %s to %s)"
            .formatted(median, Figures.count(sorted[0]), Figures.count(sorted[replicates - 1]));
  }

  /** The least value with at least this percentage of the values at or below it. */
  private static long quantile(long[] sorted, int percent) {
    return sorted[(int) (((long) sorted.length * percent + 99) / 100) - 1];
  }
}
