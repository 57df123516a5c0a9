/**
 * Exact draws in Apache Spark: {@link dev.exactdraw.spark.ExactDraw} for one draw per key, and
 * {@link dev.exactdraw.spark.ExactDrawProcessor} to continue each key's stream from row to row.
 */
@NullMarked
package dev.exactdraw.spark;

import org.jspecify.annotations.NullMarked;
