package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Each output's mean, its standard error and its quantiles, at the last time. */
final class SummaryTable {
  private static final int DIGITS = 5;
  private static final int DIGITS_OF_A_DOUBLE = 15;
  private static final int MOST_TEXTS = 8;
  private static final List<Integer> THOUSANDTHS = List.of(0, 50, 500, 950, 995);

  private SummaryTable() {}

  static Facts of(Subject subject, List<Observed> outputs) {
    Facts facts = new Facts(headline(subject));
    List<Observed> numbers = outputs.stream().filter(output -> output.last().count() > 0).toList();
    if (subject.count() == 1) {
      numbers.forEach(
          output -> facts.add(output.column().name(), shown(output.mean(), DIGITS_OF_A_DOUBLE)));
    } else if (!numbers.isEmpty()) {
      facts.row(
          List.of(
              "", "mean", "standard error", "least", "5%", "median", "95%", "99.5%", "greatest"));
      numbers.forEach(output -> facts.row(cells(output)));
    }
    for (Observed output : outputs) {
      if (!output.texts().isEmpty()) {
        facts.add(output.column().name(), shares(output.texts(), subject.count()));
      }
    }
    double error = numbers.stream().mapToDouble(output -> output.last().error()).max().orElse(0);
    if (error > 0) {
      facts.add(
          "(quantiles)",
          "of so many distinct values, they may be low by " + Figures.percent(error));
    }
    return facts;
  }

  private static String headline(Subject subject) {
    long steps = subject.timeline().last();
    String size =
        Figures.count(subject.rows(), "row")
            + ", "
            + Figures.count(subject.replicates(), "replicate")
            + (steps == 0 ? "" : ", " + Figures.count(steps, "step"));
    if (subject.count() == 0) {
      return size;
    }
    return size
        + (subject.isOfTotals() ? ". Totals" : ". Values")
        + (steps == 0
            ? ""
            : " at time "
                + Figures.amount(subject.timeAt(subject.timeline().count() - 1).decimal()))
        + (subject.count() == 1 ? ":" : ", over the " + subject.noun() + "s:");
  }

  private static List<String> cells(Observed output) {
    List<String> cells = new ArrayList<>(List.of(output.column().name()));
    BigDecimal mean = output.mean();
    BigDecimal error = output.standardError();
    // Enough digits to show the standard error's first two in the mean.
    int digits =
        error.signum() == 0
            ? DIGITS_OF_A_DOUBLE
            : Math.min(
                DIGITS_OF_A_DOUBLE, Math.max(DIGITS, wholeDigits(mean) - wholeDigits(error) + 2));
    cells.add(shown(mean, digits));
    cells.add(shown(error, 2));
    THOUSANDTHS.forEach(share -> cells.add(shown(output.last().at(share), digits)));
    cells.add(shown(output.greatest(), digits));
    return cells;
  }

  private static int wholeDigits(BigDecimal number) {
    return number.precision() - number.scale();
  }

  private static String shown(double number, int digits) {
    if (Double.isInfinite(number)) {
      return number > 0 ? "over 1e308" : "under -1e308";
    }
    return shown(ShortestDecimal.of(number), digits);
  }

  /** So many digits, or all those before the point if a double holds them. */
  private static String shown(BigDecimal number, int digits) {
    int whole = wholeDigits(number);
    if (number.signum() != 0 && (whole > DIGITS_OF_A_DOUBLE || whole < -DIGITS)) {
      return Figures.scientific(number.round(new MathContext(digits)));
    }
    return Figures.amount(
        number.round(new MathContext(Math.max(digits, whole))).stripTrailingZeros());
  }

  private static String shares(List<Map.Entry<String, Long>> texts, long count) {
    String commonest =
        texts.stream()
            .limit(MOST_TEXTS)
            .map(
                text ->
                    '"'
                        + Excerpt.of(text.getKey())
                        + '"'
                        + (count == 1
                            ? ""
                            : " " + Figures.percent((double) text.getValue() / count)))
            .collect(Collectors.joining(", "));
    return commonest
        + (texts.size() > MOST_TEXTS
            ? ", and " + Figures.count(texts.size() - MOST_TEXTS, "other")
            : "");
  }
}
