package dev.exactdraw.jobs.table.raw;

import dev.exactdraw.distribution.Distribution;

/** What is known of a column's type before its cells are seen. */
public enum ColumnKind {
  UNKNOWN,
  /** It has a type, which its cells show. */
  TYPED,
  TEXT,
  DOUBLE;

  /** The kind of a law's values. */
  public static ColumnKind of(Distribution law) {
    return !law.labels().isEmpty() ? TEXT : law.hasStep() ? TYPED : DOUBLE;
  }
}
