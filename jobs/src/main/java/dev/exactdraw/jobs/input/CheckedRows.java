package dev.exactdraw.jobs.input;

import org.apache.flink.api.connector.source.Source;

/**
 * What {@link RowCheck} found of a table's good rows.
 *
 * @param source emits their records, with a parallelism of 1
 * @param rowCount how many they are
 * @param itemCount the sum of their {@link RowRecords#count}s
 * @param recordCount how many records the source emits
 */
public record CheckedRows<T>(
    Source<T, ?, ?> source, long rowCount, long itemCount, long recordCount) {}
