package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.cli.Digests;
import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the data rows of a {@link Table}, and fails if a file is no longer the same. */
public final class TableReader implements AutoCloseable {
  private final Table table;
  private final List<Part> parts;
  private final MessageDigest digest = Digests.sha256();
  private @Nullable RawRows rows;
  private int place;
  private long firstOfPart;
  private long nextIndex;

  TableReader(Table table, List<Part> parts) {
    this.table = table;
    this.parts = parts;
  }

  /** Returns the next row, good or bad, or null at the end. */
  public @Nullable Row next() {
    for (; place < parts.size(); place++) {
      Part part = parts.get(place);
      RawRow row = nextOf(part);
      if (row != null && nextIndex - firstOfPart < part.rowCount()) {
        return new Row(table, part, nextIndex++, row);
      }
      if (row != null || !HexFormat.of().formatHex(digest.digest()).equals(part.contentHash())) {
        throw new InputException(Fault.CHANGED, part.file().name());
      }
      close();
      firstOfPart = nextIndex;
    }
    return null;
  }

  private @Nullable RawRow nextOf(Part part) {
    try {
      if (rows == null) {
        rows = part.layout().open(part.file(), digest);
      }
      return rows.next();
    } catch (TextInput.UndecodableException e) {
      throw new InputException(Fault.CHANGED, part.file().name());
    }
  }

  /** Returns the number of the row that comes next, from which {@link Table#read(long)} goes on. */
  public long nextIndex() {
    return nextIndex;
  }

  void skipTo(long index) {
    while (nextIndex < index) {
      if (next() == null) {
        throw new InputException(Fault.CHANGED, table.name());
      }
    }
  }

  @Override
  public void close() {
    if (rows != null) {
      rows.close();
      rows = null;
    }
  }
}
