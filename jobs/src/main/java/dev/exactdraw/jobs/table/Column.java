package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.raw.Cells;
import java.io.Serializable;

/**
 * A column of a {@link Table}.
 *
 * @param index its place, from 0
 * @param name its name as the file spells it
 */
public record Column(int index, String name) implements Serializable {
  /** Returns the name in the form in which names are compared. */
  public String foldedName() {
    return Cells.folded(name);
  }
}
