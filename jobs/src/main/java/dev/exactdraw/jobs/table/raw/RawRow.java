package dev.exactdraw.jobs.table.raw;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row as parsed, before it is held against the header.
 *
 * @param line where it starts, from 1
 * @param cells its cleaned cells
 * @param jsonNumbers the cells whose decimal mark is a point by the rules of JSON
 * @param fault why it could not be parsed
 */
public record RawRow(
    long line, List<String> cells, Set<Integer> jsonNumbers, @Nullable String fault) {
  public RawRow(long line, List<String> cells) {
    this(line, cells, Set.of(), null);
  }

  /** Returns the number of cells up to the last one that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
