package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Streams the data rows of a {@link Table}, and fails if the file is no longer the same. */
public final class TableReader implements AutoCloseable {
  private final Table table;
  private final RawRows rows;
  private final MessageDigest digest;
  private final String expectedHash;
  private long nextIndex;
  private boolean ended;

  TableReader(Table table, RawRows rows, MessageDigest digest, String expectedHash) {
    this.table = table;
    this.rows = rows;
    this.digest = digest;
    this.expectedHash = expectedHash;
  }

  /** Returns the next row, good or bad, or null at the end. */
  public @Nullable Row next() {
    if (ended) {
      return null;
    }
    RawRow row;
    try {
      row = rows.next();
    } catch (TextInput.UndecodableException e) {
      throw changed();
    }
    if (row != null && nextIndex < table.rowCount()) {
      return new Row(table, nextIndex++, row);
    }
    if (row != null || !HexFormat.of().formatHex(digest.digest()).equals(expectedHash)) {
      throw changed();
    }
    ended = true;
    return null;
  }

  /** Returns the number of the row that comes next, from which {@link Table#read(long)} goes on. */
  public long nextIndex() {
    return nextIndex;
  }

  void skipTo(long index) {
    while (nextIndex < index) {
      if (next() == null) {
        throw changed();
      }
    }
  }

  private InputException changed() {
    return new InputException(Fault.CHANGED, table.name());
  }

  @Override
  public void close() {
    rows.close();
  }
}
