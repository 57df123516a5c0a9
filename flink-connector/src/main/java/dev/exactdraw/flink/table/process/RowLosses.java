package dev.exactdraw.flink.table.process;

import dev.exactdraw.flink.table.call.StreamFunction;
import java.util.Arrays;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.table.functions.ProcessTableFunction.TimeContext;
import org.apache.flink.table.functions.TableSemantics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The ways in which Flink loses the rows of a process table function without an error. The ordered
 * functions refuse each. The others only warn, because queries and savepoints may rely on them.
 */
final class RowLosses {
  private static final Logger LOG = LoggerFactory.getLogger(RowLosses.class);
  private static final String BY_ORDER_BY =
      "With ORDER BY, Flink drops late rows, and can end a bounded job before it has released the"
          + " rows that it held back (FLINK-39481).";
  private static final String BY_ON_TIME =
      "With on_time, Flink before 2.3 drops a late row before the function sees it.";

  private RowLosses() {}

  static void warn(StreamFunction function, TableSemantics table) {
    if (hasOrderBy(table) || dropsLateRows(table)) {
      LOG.warn(
          "{}: {} Use {} with order_by => DESCRIPTOR(time, ...), which reports such rows.",
          function.sqlName(),
          hasOrderBy(table) ? BY_ORDER_BY : BY_ON_TIME,
          function.orderedForm());
    }
  }

  static void refuseOrderBy(TableSemantics table) {
    if (hasOrderBy(table)) {
      throw new IllegalArgumentException(
          BY_ORDER_BY + " Leave it out: order_by => DESCRIPTOR(...) orders the rows.");
    }
  }

  static void refuseOnTime(TableSemantics table) {
    if (dropsLateRows(table)) {
      throw new IllegalArgumentException(BY_ON_TIME + " Leave it out.");
    }
  }

  /** The input's end does not wait for timers that were interrupted, just as with ORDER BY. */
  static void refuseInterruptibleTimers(ReadableConfig options) {
    if (options.get(CheckpointingOptions.ENABLE_UNALIGNED)
        && options.get(CheckpointingOptions.ENABLE_UNALIGNED_INTERRUPTIBLE_TIMERS)) {
      throw new IllegalArgumentException(
          "With interruptible timers, Flink can end a job before the waiting rows are drawn"
              + " (FLINK-39481). Set '"
              + CheckpointingOptions.ENABLE_UNALIGNED_INTERRUPTIBLE_TIMERS.key()
              + "' to false.");
    }
  }

  private static boolean hasOrderBy(TableSemantics table) {
    return table.orderByColumns().length > 0;
  }

  /** Flink 2.3, which hands late rows on, is also the first to have {@code tableWatermark}. */
  private static boolean dropsLateRows(TableSemantics table) {
    return table.timeColumn() >= 0
        && Arrays.stream(TimeContext.class.getMethods())
            .noneMatch(method -> method.getName().equals("tableWatermark"));
  }
}
