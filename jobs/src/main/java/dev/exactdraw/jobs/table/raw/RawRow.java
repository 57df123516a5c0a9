package dev.exactdraw.jobs.table.raw;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row as parsed, before it is held against the header.
 *
 * @param line where it starts, from 1
 * @param cells its cleaned cells
 * @param stored for each cell that the file holds as a number, that; it may be shorter than cells
 * @param fault why it could not be parsed
 */
public record RawRow(
    long line, List<String> cells, List<@Nullable Stored> stored, @Nullable String fault) {
  /**
   * A number that needs no guess.
   *
   * @param number with a decimal point, or null if it stands for a date
   * @param shown as a key, or null if that cannot be told
   */
  public record Stored(@Nullable String number, @Nullable String shown) {
    public static Stored of(String number) {
      return new Stored(number, number);
    }
  }

  public RawRow(long line, List<String> cells) {
    this(line, cells, List.of(), null);
  }

  public @Nullable Stored storedAt(int place) {
    return place < stored.size() ? stored.get(place) : null;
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
