/**
 * Exact draws in Flink SQL; start at {@link dev.exactdraw.flink.table.ExactDrawSql}. Only this
 * package needs Flink's Table API.
 */
@NullMarked
package dev.exactdraw.flink.table;

import org.jspecify.annotations.NullMarked;
