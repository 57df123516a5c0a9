package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.jobs.report.Figures;
import java.util.DoubleSummaryStatistics;

/** The range of R0 over the places. */
final class ReproductionNumbers {
  private static final double GREATEST_SHOWN = 1e15;

  private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();

  void add(SirModel place) {
    numbers.accept(place.reproductionNumber());
  }

  /** Needs at least one place. */
  String describe() {
    String least = show(numbers.getMin());
    String greatest = show(numbers.getMax());
    return (least.equals(greatest) ? least : least + " to " + greatest + " over the places")
        + " (beta / (1 - exp(-gamma)), as the model moves in whole days)";
  }

  private static String show(double number) {
    if (number == Double.POSITIVE_INFINITY) {
      return "infinite";
    }
    return number > GREATEST_SHOWN ? "over 1e15" : Figures.rounded(number);
  }
}
