package dev.exactdraw.jobs.simulate.totals;

import dev.exactdraw.flink.state.StoredFormat;
import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import dev.exactdraw.model.value.ExactSum;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.model.value.ValueBytes;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.jspecify.annotations.Nullable;

/** The sums over some rows, for one block of times of one replicate. */
final class Subtotal {
  static final int TIMES = 128;

  private final List<OutputColumn> columns;

  /** By time and then by column; null where a variable has no value yet. */
  private final @Nullable ExactSum[] sums;

  /** How many times of how many rows have been added. */
  private long moments;

  Subtotal(List<OutputColumn> columns, Timeline timeline, long block) {
    this.columns = columns;
    sums = new ExactSum[(int) Math.min(TIMES, timeline.count() - block * TIMES) * columns.size()];
  }

  int size() {
    return sums.length;
  }

  void add(int time, @Nullable Value[] values) {
    moments++;
    for (int i = 0; i < columns.size(); i++) {
      add(time * columns.size() + i, columns.get(i), values[columns.get(i).index()]);
    }
  }

  private void add(int place, OutputColumn column, @Nullable Value value) {
    ExactSum sum = sums[place];
    if (value == null || (sum != null && column.kind() == OutputColumn.Kind.SHARED_NUMBER)) {
      return;
    }
    if (sum == null) {
      sum = new ExactSum();
      sums[place] = sum;
    }
    sum.add(value);
  }

  /** Adds what {@link #toBytes} gave for the same block. */
  void add(byte[] bytes) throws IOException {
    DataInputDeserializer in = new DataInputDeserializer(bytes);
    StoredFormat.check(in.readByte());
    moments += in.readLong();
    for (int place = 0; place < sums.length; place++) {
      add(place, columns.get(place % columns.size()), ValueBytes.read(in));
    }
  }

  byte[] toBytes() throws IOException {
    DataOutputSerializer out = new DataOutputSerializer(16 + 11 * sums.length);
    out.writeByte(StoredFormat.VERSION);
    out.writeLong(moments);
    for (int place = 0; place < sums.length; place++) {
      ValueBytes.write(total(place), out);
    }
    return out.getCopyOfBuffer();
  }

  long moments() {
    return moments;
  }

  /** The totals at one time, in the places of a moment with so many values. */
  @Nullable Value[] totals(int time, int width) {
    @Nullable Value[] values = new Value[width];
    for (int i = 0; i < columns.size(); i++) {
      values[columns.get(i).index()] = total(time * columns.size() + i);
    }
    return values;
  }

  private @Nullable Value total(int place) {
    ExactSum sum = sums[place];
    if (sum == null) {
      return null;
    }
    BigDecimal total = sum.total();
    return Value.of(total.scale() > 0 ? total.stripTrailingZeros() : total);
  }
}
