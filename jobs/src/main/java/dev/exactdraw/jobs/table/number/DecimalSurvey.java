package dev.exactdraw.jobs.table.number;

import static dev.exactdraw.jobs.table.number.DecimalMark.COMMA;
import static dev.exactdraw.jobs.table.number.DecimalMark.POINT;

import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.RawRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Settles each column's decimal mark from the cells that can be read only one way, such as {@code
 * 0,5}. A column that has none follows the file's other columns of numbers.
 */
public final class DecimalSurvey {
  private final List<ColumnSurvey> columns = new ArrayList<>();

  /**
   * How each column is read.
   *
   * @param signature differs between files whose numbers are read differently. Manifests store a
   *     hash of it, so it leaves out what only refuses more than release 0.1.0 did
   * @param doubtStopsAll whether a cell of two meanings refuses the file, and not only its row
   */
  public record Styles(List<NumberStyle> styles, String signature, boolean doubtStopsAll)
      implements Serializable {}

  public void add(RawRow row) {
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cells().get(i);
      if (!cell.isEmpty() && row.storedAt(i) == null) {
        column(i).add(cell);
      }
    }
  }

  /** Adds what another file of the same table shows. */
  public void join(DecimalSurvey other) {
    for (int i = 0; i < other.columns.size(); i++) {
      column(i).join(other.columns.get(i));
    }
  }

  private ColumnSurvey column(int index) {
    while (columns.size() <= index) {
      columns.add(new ColumnSurvey());
    }
    return columns.get(index);
  }

  /**
   * Settles the styles, and reports those that are not the plain one.
   *
   * @param semicolons whether those come between the file's cells
   * @param chosen the mark of {@code --decimal}
   * @param asFirstRelease whether any column proves a point, and none is money
   */
  public Styles settle(
      List<String> names,
      boolean semicolons,
      @Nullable DecimalMark chosen,
      boolean asFirstRelease,
      Consumer<String> notes) {
    NumberStyle shown = byOtherColumns(semicolons);
    NumberStyle proved =
        shown.equals(NumberStyle.certain(POINT)) && (semicolons || !provesPoints(names))
            ? new NumberStyle(POINT, false, !semicolons, "")
            : shown;
    List<NumberStyle> styles = new ArrayList<>();
    StringBuilder marks = new StringBuilder();
    StringBuilder doubts = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      Evidence own = column(i).plain;
      NumberStyle settled =
          chosen != null
              ? NumberStyle.certain(chosen)
              : own.hasAny() ? own.style(semicolons) : null;
      NumberStyle signed = settled != null ? settled : shown;
      marks.append(signed.mark() == POINT ? '.' : ',');
      doubts.append(signed.settlesComma()).append(signed.settlesPoint());
      if (asFirstRelease) {
        styles.add(signed);
      } else if (!column(i).currency().isEmpty()) {
        styles.add(ofMoney(column(i), chosen));
      } else {
        styles.add(settled != null ? settled : proved);
      }
    }
    report(names, styles, chosen == null, notes);
    return new Styles(List.copyOf(styles), marks.toString() + doubts, !asFirstRelease);
  }

  /** The values that a command of ours added to a table say nothing of that table's own numbers. */
  private boolean provesPoints(List<String> names) {
    int added = Collections.indexOfSubList(names, List.of("draw", "value")) + 1;
    return IntStream.range(0, names.size())
        .anyMatch(i -> (added == 0 || i != added) && column(i).provesPoints(names.get(i)));
  }

  private NumberStyle byOtherColumns(boolean semicolons) {
    boolean anyPoints = columns.stream().anyMatch(ColumnSurvey::showsPoints);
    boolean anyCommas = columns.stream().anyMatch(ColumnSurvey::showsCommas);
    if (anyPoints == anyCommas) {
      return new NumberStyle(POINT, false, !semicolons && !anyCommas, "");
    }
    return anyPoints ? NumberStyle.certain(POINT) : new NumberStyle(COMMA, true, semicolons, "");
  }

  /** Money seldom has three decimals, so only its own column can settle 1.250 or 1,250. */
  private static NumberStyle ofMoney(ColumnSurvey column, @Nullable DecimalMark chosen) {
    NumberStyle style =
        chosen != null
            ? NumberStyle.certain(chosen)
            : column.amounts.hasAny()
                ? column.amounts.style(true)
                : new NumberStyle(POINT, false, false, "");
    return new NumberStyle(
        style.mark(), style.settlesComma(), style.settlesPoint(), column.currency());
  }

  private void report(
      List<String> names, List<NumberStyle> styles, boolean guessing, Consumer<String> notes) {
    Map<String, List<String>> found = new TreeMap<>();
    for (int i = 0; i < names.size(); i++) {
      NumberStyle style = styles.get(i);
      Evidence own = style.currency().isEmpty() ? column(i).plain : column(i).amounts;
      boolean guessed =
          (own.hasAmbiguousComma && style.settlesComma())
              || (style.mark() == COMMA
                  && (own.commas > 0 || (own.hasAmbiguousPoint && style.settlesPoint())));
      if (guessing && guessed) {
        String what = style.mark() == COMMA ? "a decimal comma" : "commas between thousands";
        found
            .computeIfAbsent(what + " in %s (--decimal)", unused -> new ArrayList<>())
            .add(names.get(i));
      }
      if (!style.currency().isEmpty()) {
        found
            .computeIfAbsent(
                "the currency sign " + style.currency() + " in %s", unused -> new ArrayList<>())
            .add(names.get(i));
      }
    }
    found.forEach((what, where) -> notes.accept(what.formatted(Cells.listed(where))));
  }
}
