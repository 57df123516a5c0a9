package dev.exactdraw.jobs.audit;

import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.jobs.table.TableReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads another sampler's values into a tally. */
final class ValueFile {
  /** A sampler that gives one of these has failed; the file is not at fault. */
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|na|inf|infinity)");

  private final Table table;
  private final Column column;
  private final BigDecimal step;
  private final boolean round;

  ValueFile(Table table, @Nullable String columnName, BigDecimal step, boolean round) {
    if (table.rowCount() == 0) {
      throw new IllegalArgumentException(table.name() + " holds no values");
    }
    this.table = table;
    this.column = columnName != null ? table.column(columnName) : onlyColumn(table);
    this.step = step;
    this.round = round;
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
        String text = row.required(column);
        boolean isFinite =
            Character.isDigit(text.charAt(text.length() - 1))
                || !NOT_FINITE.matcher(text).matches();
        BigInteger x = isFinite ? steps(row.number(column)) : null;
        if (x == null) {
          tally.addOffGrid(isFinite ? offGrid(row) : text, row.line());
        } else {
          tally.add(x, row.line());
        }
        progress.advanceTo(reader.nextIndex());
      }
    }
  }

  /** The value in steps, or null if it lies between two. */
  private @Nullable BigInteger steps(BigDecimal value) {
    BigDecimal x = value.divide(step, 0, RoundingMode.HALF_EVEN);
    return round || x.multiply(step).compareTo(value) == 0 ? x.toBigInteger() : null;
  }

  private String offGrid(Row row) {
    return row.number(column) + " (not a multiple of " + step.toPlainString() + "; see --round)";
  }
}
