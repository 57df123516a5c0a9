package dev.exactdraw.flink.table.process;

import dev.exactdraw.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.api.dataview.MapView;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.types.DataType;
import org.apache.flink.types.Row;

/**
 * One key's rows that wait for the watermark. Each has an entry of its own, so that adding one
 * costs the same however many share its millisecond.
 *
 * @param progress the last millisecond whose rows were taken
 * @param counts how many rows wait at each millisecond
 * @param rows the rows, by millisecond and number
 */
@Internal
public record WaitingRows(Row progress, MapView<Long, Long> counts, MapView<Row, RowData> rows) {
  static final DataType PROGRESS = DataTypes.ROW(DataTypes.FIELD("time", DataTypes.BIGINT()));
  static final DataType COUNTS = MapView.newMapViewDataType(DataTypes.BIGINT(), DataTypes.BIGINT());

  static DataType rows(InputColumns columns) {
    DataType place =
        DataTypes.ROW(
            DataTypes.FIELD("time", DataTypes.BIGINT()),
            DataTypes.FIELD("number", DataTypes.BIGINT()));
    return MapView.newMapViewDataType(place, columns.stored().bridgedTo(RowData.class));
  }

  /** Flink forgets its watermark at a restore, but this key's order must hold through one. */
  boolean hasPassed(long time) {
    return progress.getField(0) instanceof Long taken && time <= taken;
  }

  /** Keeps the row itself: it came over the network, so Flink does not reuse it. */
  void add(long time, RowData row) throws Exception {
    long number = count(time);
    rows.put(Row.of(time, number), row);
    counts.put(time, number + 1);
  }

  List<RowData> take(long time) throws Exception {
    List<RowData> taken = new ArrayList<>();
    long count = count(time);
    for (long number = 0; number < count; number++) {
      Row place = Row.of(time, number);
      taken.add(rows.get(place));
      rows.remove(place);
    }
    counts.remove(time);
    progress.setField(0, time);
    return taken;
  }

  private long count(long time) throws Exception {
    Long count = counts.get(time);
    return count == null ? 0 : count;
  }
}
