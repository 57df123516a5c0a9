package dev.exactdraw.jobs.sample;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.input.TemplateOption;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.real.Real;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/**
 * Gives each row its number of draws: from a formula of its columns, from one column, or a fixed
 * one.
 */
record RowCounts(@Nullable TemplateOption<Long> formula, @Nullable Column column, long fixed)
    implements Serializable {
  private static final long MOST = 1_000_000_000_000L;

  /** Refuses a plain number that is out of range, before the input is read. */
  static void checkOption(@Nullable String option) {
    if (option != null && !namesColumns(option)) {
      fixed(option);
    }
  }

  private static boolean namesColumns(String option) {
    return option.contains("{");
  }

  private static long fixed(String option) {
    try {
      return Ranges.check("--count", Ranges.parseLong(option), 1, MOST);
    } catch (TypeConversionException e) {
      throw new IllegalArgumentException(
          "--count: " + e.getMessage() + ". A column is written {name}", e);
    }
  }

  /** With {@code rowsHaveLaws}, a column 'count' is used unless the option names columns. */
  static RowCounts of(
      @Nullable String option, Table table, boolean rowsHaveLaws, Consumer<String> notes) {
    if (option != null && namesColumns(option)) {
      return new RowCounts(
          TemplateOption.formula("--count", option, table, RowCounts::whole), null, 0);
    }
    Column column = rowsHaveLaws ? table.findColumn("count").orElse(null) : null;
    if (column != null && option != null) {
      notes.accept("--count is not used: each row's count is in the column 'count'.");
    }
    return new RowCounts(null, column, option == null ? 1 : fixed(option));
  }

  private static Long whole(Real count) {
    return count
        .toInteger()
        .filter(whole -> whole.signum() >= 0 && whole.compareTo(BigInteger.valueOf(MOST)) <= 0)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the count is "
                        + Excerpt.of(count)
                        + ", but must be a whole number from 0 to "
                        + MOST))
        .longValue();
  }

  List<Column> columns() {
    return formula != null ? formula.columns() : column != null ? List.of(column) : List.of();
  }

  long of(Row row) {
    if (formula != null) {
      return formula.bind(formula.read(row));
    }
    return column == null ? fixed : row.integer(column, 0, MOST);
  }
}
