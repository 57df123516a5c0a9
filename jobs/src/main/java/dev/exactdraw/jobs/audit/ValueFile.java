package dev.exactdraw.jobs.audit;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.jobs.table.TableReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads another sampler's values into a tally. */
final class ValueFile {
  /** A sampler that gives one of these has failed; the file is not at fault. */
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|na|inf|infinity)");

  private final Table table;
  private final Column column;
  private final Distribution law;
  private final Map<String, BigInteger> labels = new HashMap<>();
  private final boolean round;

  ValueFile(Table table, @Nullable String columnName, Distribution law, boolean round) {
    if (table.rowCount() == 0) {
      throw new IllegalArgumentException(table.name() + " holds no values");
    }
    this.table = table;
    this.column = columnName != null ? table.column(columnName) : onlyColumn(table);
    this.law = law;
    this.round = round;
    for (String label : law.labels()) {
      if (labels.put(label.strip(), BigInteger.valueOf(labels.size())) != null) {
        throw new IllegalArgumentException(
            "the label '"
                + Excerpt.of(label)
                + "' is listed twice, so a value cannot be told to be either: add its weights");
      }
    }
  }

  private static Column onlyColumn(Table table) {
    return table.column(table.columnNames().size() == 1 ? table.columnNames().get(0) : "value");
  }

  String describe() {
    return "column '" + column.name() + "' of " + table.name() + (round ? ", rounded" : "");
  }

  void readInto(Tally tally, Progress progress) {
    try (TableReader reader = table.read()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        if (labels.isEmpty()) {
          addNumber(row, tally);
        } else {
          addLabel(row, tally);
        }
        progress.advanceTo(reader.nextIndex());
      }
    }
  }

  private void addNumber(Row row, Tally tally) {
    String text = row.required(column);
    boolean isFinite =
        Character.isDigit(text.charAt(text.length() - 1)) || !NOT_FINITE.matcher(text).matches();
    BigInteger x = isFinite ? place(row.number(column)) : null;
    if (x == null) {
      tally.addOffGrid(isFinite && law.hasStep() ? offGrid(row) : Excerpt.of(text), row.line());
    } else {
      tally.add(x, row.line());
    }
  }

  private void addLabel(Row row, Tally tally) {
    String text = row.text(column).strip();
    // Our own output puts an apostrophe before a label that looks like a formula.
    BigInteger x =
        labels.get(labels.containsKey(text) || !text.startsWith("'") ? text : text.substring(1));
    if (x == null) {
      tally.addOffGrid('"' + Excerpt.of(text) + '"', row.line());
    } else {
      tally.add(x, row.line());
    }
  }

  /** The x of a value, or null if it lies between two steps or past the doubles. */
  private @Nullable BigInteger place(BigDecimal value) {
    if (!law.hasStep()) {
      double nearest = value.doubleValue();
      return Double.isFinite(nearest) ? BigInteger.valueOf(DoubleGrid.ordinal(nearest)) : null;
    }
    BigDecimal step = law.step();
    BigDecimal x = value.divide(step, 0, RoundingMode.HALF_EVEN);
    return round || x.multiply(step).compareTo(value) == 0 ? x.toBigInteger() : null;
  }

  private String offGrid(Row row) {
    return row.number(column)
        + " (not a multiple of "
        + law.step().toPlainString()
        + "; see --round)";
  }
}
