package dev.exactdraw.jobs.input;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.table.Row;
import java.io.Serializable;

/**
 * Turns a row into a job's records. It sees each row before the job starts, and again in the job's
 * source, and must answer the same both times.
 */
@FunctionalInterface
public interface RowParser<T> extends Serializable {
  /** Returns the row's records, or throws {@link Row#error} for a bad row. */
  RowRecords<T> parse(Row row, Key key);
}
