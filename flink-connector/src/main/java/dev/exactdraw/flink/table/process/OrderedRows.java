package dev.exactdraw.flink.table.process;

import dev.exactdraw.flink.table.call.FlinkValues;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowStreams.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.data.utils.JoinedRowData;
import org.apache.flink.table.data.utils.ProjectedRowData;
import org.apache.flink.table.functions.ProcessTableFunction.TimeContext;
import org.apache.flink.types.Row;

/** Holds each row until the watermark passes it, and then draws in order. No row is dropped. */
@Internal
public final class OrderedRows {
  private final ProcessRows requests;
  private final RowOrder order;
  private final Comparator<RowData> comparator;
  private final int[] besideKey;
  private final Consumer<RowData> output;

  OrderedRows(
      ProcessRows requests, RowOrder order, InputColumns columns, Consumer<RowData> output) {
    this.requests = requests;
    this.order = order;
    this.comparator = order.comparator();
    this.besideKey = columns.placesBesideKey();
    this.output = output;
  }

  /** Lets the row wait, or answers at once if it can have no place in the order. */
  public void accept(RowData row, WaitingRows waiting, TimeContext<Long> clock) throws Exception {
    TimestampData time = order.time(row);
    if (!requests.isRequest(row)) {
      emit(row, Outcome.NONE);
    } else if (time == null) {
      emit(row, requests.refuse(row, "its time '" + order.timeName() + "' is NULL."));
    } else if (isLate(time.getMillisecond(), waiting, clock)) {
      String cause =
          "the row at " + time + " is late: the watermark has passed it. Give that more delay.";
      emit(row, requests.refuse(row, cause));
    } else {
      waiting.add(time.getMillisecond(), row);
      clock.registerOnTime(time.getMillisecond());
    }
  }

  /** Draws for the rows of one millisecond. */
  public void release(long time, WaitingRows waiting, Row stream) throws Exception {
    List<RowData> rows = waiting.take(time);
    rows.sort(comparator);
    int start = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end == rows.size() || comparator.compare(rows.get(start), rows.get(end)) != 0) {
        drawUnlessTied(rows.subList(start, end), stream);
        start = end;
      }
    }
  }

  /** Among rows that are equal in every column, each order gives the same result. */
  private void drawUnlessTied(List<RowData> peers, Row stream) {
    boolean tied = !peers.stream().allMatch(peers.get(0)::equals);
    for (RowData row : peers) {
      emit(row, tied ? requests.refuse(row, tie(peers)) : requests.draw(stream, row));
    }
  }

  private String tie(List<RowData> peers) {
    return peers.size()
        + " rows at "
        + order.time(peers.get(0))
        + " tie on "
        + order.names()
        + ". Add a column to order_by that tells them apart.";
  }

  private static boolean isLate(long time, WaitingRows waiting, TimeContext<Long> clock) {
    Long watermark = clock.currentWatermark();
    return (watermark != null && time <= watermark) || waiting.hasPassed(time);
  }

  private void emit(RowData row, Outcome outcome) {
    RowData drawn =
        GenericRowData.of(
            outcome.number(),
            FlinkValues.toInternal(outcome.value()),
            FlinkValues.toInternal(outcome.error()));
    output.accept(new JoinedRowData(ProjectedRowData.from(besideKey).replaceRow(row), drawn));
  }
}
