package dev.exactdraw.jobs.sample;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.input.RecurringKeys;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.output.RowFormat;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.real.PrecisionLimitException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a row, and cuts its draws into requests small enough not to hold up a checkpoint. */
final class RequestParser implements RowParser<Request> {

  private static final long serialVersionUID = 1L;
  private static final int MAX_DRAWS_PER_REQUEST = 256;
  private static final int MAX_CHARACTERS_PER_REQUEST = 1 << 15;

  private final RowLaws laws;
  private final RowCounts counts;
  private final boolean keepsMissing;
  private final List<Column> keyColumns;
  private final RowFormat format;
  private final RecurringKeys recurring;
  private boolean checking = true;
  private boolean allLawsGood;
  private transient @Nullable RecentLaws checked;

  private transient @Nullable ColumnKind kindOfValues;
  private transient long keptRows;

  RequestParser(
      RowLaws laws,
      RowCounts counts,
      boolean keepsMissing,
      List<Column> keyColumns,
      RecurringKeys recurring,
      RowFormat format) {
    this.recurring = recurring;
    this.laws = laws;
    this.counts = counts;
    this.keepsMissing = keepsMissing;
    this.keyColumns = keyColumns;
    this.format = format;
  }

  @Override
  public RowRecords<Request> parse(Row row, Key key) {
    List<String> cells = row.cellsShowing(keyColumns);
    if (checking && !keyColumns.isEmpty()) {
      recurring.see(key);
    }
    if (keepsMissing && lacksAParameter(row)) {
      keptRows++;
      return RowRecords.of(
          1,
          (index, position) ->
              new Request(key, row.line(), format.line(cells), "", position, 0, false));
    }
    String law;
    long count;
    try {
      law = allLawsGood ? laws.textOf(row) : checkedLaw(row);
      count = counts.of(row);
    } catch (InputException e) {
      throw e.fault() == Fault.BAD_CELL && lacksAParameter(row)
          ? e.withAdvice("--missing keep writes such a row with no result")
          : e;
    }
    int length = 0;
    for (String cell : cells) {
      length += cell.length() + 1;
    }
    int batch = Math.min(MAX_DRAWS_PER_REQUEST, 1 + MAX_CHARACTERS_PER_REQUEST / length);
    return new RowRecords<>(
        count,
        batch,
        (index, position) -> {
          int draws = (int) Math.min(batch, count - index);
          boolean last = index + draws == count && !recurring.mayRecur(key);
          return new Request(key, row.line(), format.line(cells), law, position, draws, last);
        });
  }

  /** Ends the check. If no row was bad, the job's reader need not make each law again. */
  void endCheck(boolean allRowsGood) {
    checking = false;
    allLawsGood = allRowsGood;
  }

  private boolean lacksAParameter(Row row) {
    return Stream.concat(laws.columns().stream(), counts.columns().stream())
        .anyMatch(column -> Cells.isMissing(row.text(column)));
  }

  /** Of the rows so far, those that were kept though they lack a parameter. */
  long keptRows() {
    return keptRows;
  }

  /** Of the laws so far. */
  ColumnKind kindOfValues() {
    return Objects.requireNonNullElse(kindOfValues, ColumnKind.UNKNOWN);
  }

  private String checkedLaw(Row row) {
    if (checked == null) {
      checked = new RecentLaws(laws);
    }
    String law = laws.textOf(row);
    try {
      ColumnKind kind = ColumnKind.of(checked.get(law));
      kindOfValues =
          kindOfValues == null || kindOfValues == kind
              ? kind
              : kind == ColumnKind.TEXT || kindOfValues == ColumnKind.TEXT
                  ? ColumnKind.TEXT
                  : ColumnKind.UNKNOWN;
      return law;
    } catch (IllegalArgumentException | PrecisionLimitException e) {
      throw row.error(laws.columns(), String.valueOf(e.getMessage()));
    }
  }
}
