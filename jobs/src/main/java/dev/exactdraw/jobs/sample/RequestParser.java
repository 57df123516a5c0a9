package dev.exactdraw.jobs.sample;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.output.RowFormat;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.real.PrecisionLimitException;
import org.jspecify.annotations.Nullable;

/** Checks a row, and cuts its draws into requests small enough not to hold up a checkpoint. */
final class RequestParser implements RowParser<Request> {
  static final long MAX_COUNT = 1_000_000_000_000L;

  private static final long serialVersionUID = 1L;
  private static final int MAX_DRAWS_PER_REQUEST = 256;
  private static final int MAX_CHARACTERS_PER_REQUEST = 1 << 15;

  private final RowLaws laws;
  private final @Nullable Column countColumn;
  private final long defaultCount;
  private final RowFormat format;
  private transient @Nullable RecentLaws checked;

  RequestParser(RowLaws laws, @Nullable Column countColumn, long defaultCount, RowFormat format) {
    this.laws = laws;
    this.countColumn = countColumn;
    this.defaultCount = defaultCount;
    this.format = format;
  }

  @Override
  public RowRecords<Request> parse(Row row, Key key) {
    String cells = format.line(row.cells());
    String law = checkedLaw(row);
    long count = countColumn == null ? defaultCount : row.integer(countColumn, 0, MAX_COUNT);
    int batch =
        Math.min(MAX_DRAWS_PER_REQUEST, 1 + MAX_CHARACTERS_PER_REQUEST / (1 + cells.length()));
    return new RowRecords<>(
        count,
        batch,
        (index, position) -> {
          int draws = (int) Math.min(batch, count - index);
          return new Request(key, row.line(), cells, law, position, draws, index + draws == count);
        });
  }

  private String checkedLaw(Row row) {
    if (checked == null) {
      checked = new RecentLaws(laws);
    }
    String law = laws.textOf(row);
    try {
      checked.get(law);
      return law;
    } catch (IllegalArgumentException | PrecisionLimitException e) {
      throw row.error(laws.columns(), String.valueOf(e.getMessage()));
    }
  }
}
