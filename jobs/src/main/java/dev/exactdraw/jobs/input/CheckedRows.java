package dev.exactdraw.jobs.input;

import org.apache.flink.api.connector.source.Source;

/**
 * What {@link RowCheck} found of a table's good rows.
 *
 * @param itemCount the sum of their {@link RowRecords#count}s
 * @param recordCount how many records the source emits
 */
public record CheckedRows<T>(GoodRows<T> rows, long itemCount, long recordCount) {
  /** Emits their records, with a parallelism of 1. */
  public Source<T, ?, ?> source() {
    return new TableSource<>(rows);
  }
}
