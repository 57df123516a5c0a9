package dev.exactdraw.jobs.report;

import static org.owasp.encoder.Encode.forHtml;

import dev.exactdraw.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One plot of a {@link Report}: series over shared, ascending x values. A y value that is not
 * finite, or not positive on a logarithmic axis, is left as a gap.
 */
@Internal
public final class Chart {
  /** Colours that stay apart for colour-blind readers; the page's style sheet defines them. */
  public enum Colour {
    BLUE,
    RED,
    GREEN,
    GREY
  }

  /** An axis, with its label. */
  public record Axis(String label, boolean logarithmic) {
    public static Axis linear(String label) {
      return new Axis(label, false);
    }

    public static Axis log(String label) {
      return new Axis(label, true);
    }
  }

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final double[] xs;
  private final List<String> parts = new ArrayList<>();
  private String caption = "";

  public Chart(String title, Axis xAxis, Axis yAxis, double[] xs) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.xs = xs.clone();
  }

  /** A chart whose x axis is a row of evenly spaced names. */
  public static Chart ofCategories(String title, String xLabel, Axis yAxis, List<String> names) {
    double[] places = IntStream.range(0, names.size()).asDoubleStream().toArray();
    Chart chart = new Chart(title, Axis.linear(xLabel), yAxis, places);
    names.forEach(
        name -> chart.parts.add("<data class=\"name\" value=\"" + forHtml(name) + "\"></data>"));
    return chart;
  }

  /** Sets the text under the plot. */
  public Chart caption(String text) {
    caption = text;
    return this;
  }

  public Chart line(String label, Colour colour, double[] ys) {
    return series("line", label, colour, ys);
  }

  /** Each y holds from just after the x before it up to its own. */
  public Chart steps(String label, Colour colour, double[] ys) {
    return series("steps", label, colour, ys);
  }

  public Chart bars(String label, Colour colour, double[] ys) {
    return series("bars", label, colour, ys);
  }

  public Chart points(String label, Colour colour, double[] ys) {
    return series("points", label, colour, ys);
  }

  /** Shades the area between two curves. */
  public Chart band(Colour colour, double[] lows, double[] highs) {
    return series("low", "", colour, lows).series("high", "", colour, highs);
  }

  private Chart series(String kind, String label, Colour colour, double[] ys) {
    if (ys.length != xs.length) {
      throw new IllegalArgumentException(
          "series '" + label + "' has " + ys.length + " values for " + xs.length + " x values");
    }
    parts.add(
        "<data class=\"series\" data-kind=\"%s\" data-label=\"%s\" data-colour=\"%s\" value=\"%s\"></data>"
            .formatted(
                kind, forHtml(label), colour.name().toLowerCase(Locale.ROOT), numbers(ys, yAxis)));
    return this;
  }

  /** The data travel as escaped attributes, so that the page's script never holds a user's text. */
  String toHtml() {
    return """
        <figure>
        <h2>%s</h2>
        <div class="chart" role="img" aria-label="%s" data-x-label="%s" data-x-log="%s" \
        data-y-label="%s" data-y-log="%s" data-x="%s">
        %s
        </div>
        <figcaption>%s</figcaption>
        </figure>
        """
        .formatted(
            forHtml(title),
            forHtml(title),
            forHtml(xAxis.label()),
            xAxis.logarithmic(),
            forHtml(yAxis.label()),
            yAxis.logarithmic(),
            numbers(xs, xAxis),
            String.join("\n", parts),
            forHtml(caption));
  }

  private static String numbers(double[] values, Axis axis) {
    return Arrays.stream(values)
        .mapToObj(
            v -> Double.isFinite(v) && (v > 0 || !axis.logarithmic()) ? Figures.forPlot(v) : "")
        .collect(Collectors.joining(","));
  }
}
