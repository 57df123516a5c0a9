package dev.exactdraw.jobs.table.raw;

import org.jspecify.annotations.Nullable;

/** The rows of a file, without the empty ones. */
public interface RawRows extends AutoCloseable {
  /** Returns the next row, or null at the end. */
  @Nullable RawRow next();

  @Override
  void close();
}
