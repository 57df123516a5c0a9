package dev.exactdraw.benchmarks;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Plots wasted bits against n: ours, the paper's bound, and those of a sampler that does not
 * recycle.
 */
final class WastePlot {
  private static final int KEYS = 100;
  private static final int DOUBLINGS = 20;

  private WastePlot() {}

  static void write(Path file) throws IOException {
    Distribution law = Distributions.poisson(3.7);
    double[] masses = BitCosts.masses(law, 60);
    double[] information = Arrays.stream(masses).map(BitCosts::information).toArray();
    double[] waste = new double[DOUBLINGS + 1];
    for (int key = 0; key < KEYS; key++) {
      Sampler sampler = Sampler.seeded(Seed.of(1), "waste", Key.of(key));
      double total = 0;
      for (int n = 1; n <= 1 << DOUBLINGS; n++) {
        total += information[(int) sampler.draw(law)];
        if (Integer.bitCount(n) == 1) {
          waste[Integer.numberOfTrailingZeros(n)] +=
              ((double) sampler.state().bitsUsed() - total) / KEYS;
        }
      }
    }
    double perDraw = intervalMethodWaste(masses);
    XYSeries ours = new XYSeries("exactdraw, mean of " + KEYS + " keys");
    XYSeries bound = new XYSeries("the paper's bound, 11 lg(n + 2)");
    XYSeries plain = new XYSeries("the interval method, not recycling");
    for (int i = 0; i <= DOUBLINGS; i++) {
      double n = 1 << i;
      ours.add(n, waste[i]);
      bound.add(n, 11 * Math.log(n + 2) / Math.log(2));
      plain.add(n, n * perDraw);
    }
    System.out.printf(
        Locale.ROOT,
        "After 2^%d draws: %.1f bits wasted, against %.0f without recycling.%n",
        DOUBLINGS,
        waste[DOUBLINGS],
        perDraw * (1 << DOUBLINGS));
    draw(List.of(ours, bound, plain), file);
  }

  /**
   * It reads bit d + 1 just when the first d bits leave a jump of the CDF inside their interval.
   */
  private static double intervalMethodWaste(double[] masses) {
    double[] jumps = masses.clone();
    Arrays.parallelPrefix(jumps, Double::sum);
    double bits = 0;
    for (int depth = 0; depth < 40; depth++) {
      double cells = Math.scalb(1.0, depth);
      bits +=
          (double)
                  Arrays.stream(jumps)
                      .map(jump -> Math.min(cells - 1, Math.floor(jump * cells)))
                      .distinct()
                      .count()
              / cells;
    }
    return bits - Arrays.stream(masses).map(p -> p * BitCosts.information(p)).sum();
  }

  private static void draw(List<XYSeries> lines, Path file) throws IOException {
    XYSeriesCollection data = new XYSeriesCollection();
    lines.forEach(data::addSeries);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDefaultStroke(new BasicStroke(2.5f));
    renderer.setAutoPopulateSeriesStroke(false);
    renderer.setSeriesPaint(0, new Color(0x0072b2));
    renderer.setSeriesPaint(1, Color.GRAY);
    renderer.setSeriesPaint(2, new Color(0xd55e00));
    JFreeChart chart =
        new JFreeChart(
            new XYPlot(
                data,
                new LogarithmicAxis("draws n of poisson(3.7)"),
                new LogarithmicAxis("wasted bits"),
                renderer));
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 760, 420);
  }
}
