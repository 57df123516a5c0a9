package dev.exactdraw.jobs.input;

import org.apache.flink.streaming.api.datastream.DataStream;

/**
 * A table as a job reads it.
 *
 * @param records the records of the good rows, from one reader, in the file's order
 * @param rowCount the number of good rows
 * @param recordCount the sum of their {@link RowRecords#count}s
 */
public record Rows<T>(DataStream<T> records, long rowCount, long recordCount) {}
