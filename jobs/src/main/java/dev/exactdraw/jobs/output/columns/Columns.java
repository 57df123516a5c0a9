package dev.exactdraw.jobs.output.columns;

import dev.exactdraw.jobs.table.raw.ColumnKind;
import java.util.Collections;
import java.util.List;

/**
 * The columns of an output.
 *
 * @param kinds what is known of the first ones' types
 */
public record Columns(List<String> names, List<ColumnKind> kinds) {
  /** Columns that all hold exact numbers. */
  public static Columns ofNumbers(String... names) {
    return new Columns(List.of(names), Collections.nCopies(names.length, ColumnKind.TYPED));
  }
}
