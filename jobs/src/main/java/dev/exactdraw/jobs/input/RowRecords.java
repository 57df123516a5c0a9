package dev.exactdraw.jobs.input;

/**
 * The work that one row asks for: {@code count} items, in records of {@code batch} items, the last
 * perhaps of fewer. A checkpoint may fall between any two records.
 */
public record RowRecords<T>(long count, int batch, Maker<T> maker) {
  /** A record for each item. */
  public static <T> RowRecords<T> of(long count, Maker<T> maker) {
    return new RowRecords<>(count, 1, maker);
  }

  /** Makes a row's records one at a time. */
  @FunctionalInterface
  public interface Maker<T> {
    /**
     * Makes the record that starts at an item.
     *
     * @param index the item's number within its row, from 0
     * @param position its number among the items of all good rows, from 0
     */
    T make(long index, long position);
  }
}
