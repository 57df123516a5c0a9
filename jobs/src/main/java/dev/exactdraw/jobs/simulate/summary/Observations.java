package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.flink.state.StoredFormat;
import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import dev.exactdraw.jobs.simulate.runs.Stretch;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import dev.exactdraw.model.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;

/** What has been seen of all the outputs. */
final class Observations {
  private static final int ALL_BUCKETS = 1 << 20;
  private static final int MOST_BUCKETS = 1 << 18;
  private static final int LEAST_BUCKETS = 1 << 10;

  private final Timeline timeline;
  private final List<Observed> outputs = new ArrayList<>();

  Observations(Subject subject) {
    timeline = subject.timeline();
    List<OutputColumn> columns = subject.columns();
    for (OutputColumn column : columns) {
      int buckets = Math.max(LEAST_BUCKETS, Math.min(MOST_BUCKETS, ALL_BUCKETS / columns.size()));
      boolean charted = column.isNumber() && outputs.size() < Subject.MOST_CHARTS;
      outputs.add(new Observed(column, buckets, charted ? (int) timeline.count() - 1 : 0));
    }
  }

  List<Observed> outputs() {
    return outputs;
  }

  void add(Stretch stretch) {
    for (Stretch.Moment moment : stretch.moments()) {
      if (timeline.includes(moment.step())) {
        add(moment);
      }
    }
  }

  private void add(Stretch.Moment moment) {
    int time = (int) timeline.indexOf(moment.step());
    for (Observed output : outputs) {
      Value value = moment.values()[output.column().index()];
      if (value != null && moment.step() == timeline.last()) {
        output.addLast(value);
      } else if (value != null) {
        output.addEarlier(time, value);
      }
    }
  }

  /** Checkpoints hold this form. */
  byte[] toBytes() throws IOException {
    DataOutputSerializer out = new DataOutputSerializer(1 << 12);
    out.writeByte(StoredFormat.VERSION);
    for (Observed output : outputs) {
      output.write(out);
    }
    return out.getCopyOfBuffer();
  }

  void add(byte[] bytes) throws IOException {
    DataInputDeserializer in = new DataInputDeserializer(bytes);
    StoredFormat.check(in.readByte());
    for (Observed output : outputs) {
      output.addFrom(in);
    }
  }
}
