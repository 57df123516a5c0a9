package dev.exactdraw.jobs.input;

import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.TableReader;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that {@link RowCheck} has found good. Any task can read them.
 *
 * @param repeatedRows those that are bad only because of an earlier one; the parser tells the
 *     others
 */
public record GoodRows<T>(KeyedTable input, RowParser<T> parser, Set<Long> repeatedRows, long count)
    implements Serializable {

  /** The row's records, or null if it is among the rejects. */
  @Nullable RowRecords<T> recordsOf(Row row) {
    try {
      return repeatedRows.contains(row.index()) ? null : parser.parse(row, input.keyOf(row));
    } catch (InputException e) {
      return null;
    }
  }

  public Cursor<T> cursor() {
    return new Cursor<>(this);
  }

  /** Finds good rows by their number. Going back reads the file again. */
  public static final class Cursor<T> implements AutoCloseable {
    private final GoodRows<T> rows;
    private @Nullable TableReader reader;
    private long next;

    private Cursor(GoodRows<T> rows) {
      this.rows = rows;
    }

    /** The first record of a good row. */
    public T get(long number) {
      if (number < next) {
        finish();
      }
      TableReader open = reader != null ? reader : rows.input.table().read();
      reader = open;
      boolean allGood = rows.count == rows.input.table().rowCount();
      for (Row row = open.next(); row != null; row = open.next()) {
        if (allGood && next < number) {
          next++;
          continue;
        }
        RowRecords<T> records = rows.recordsOf(row);
        if (records != null && next++ == number) {
          return records.maker().make(0, number);
        }
      }
      throw new InputException(Fault.CHANGED, rows.input.table().name());
    }

    /** Reads to the end, where a reader finds out whether the file has changed. */
    public void finish() {
      boolean more = reader != null;
      while (more) {
        more = Objects.requireNonNull(reader).next() != null;
      }
      close();
    }

    @Override
    public void close() {
      if (reader != null) {
        reader.close();
      }
      reader = null;
      next = 0;
    }
  }
}
