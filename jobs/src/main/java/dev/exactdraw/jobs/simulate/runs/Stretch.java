package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.state.AtomicTypeInfo;
import dev.exactdraw.flink.state.ImmutableSerializer;
import dev.exactdraw.flink.state.KeySerializer;
import dev.exactdraw.flink.state.VersionedSnapshot;
import dev.exactdraw.model.run.Drawn;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.model.value.ValueBytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive times of one run, or of one replicate's totals.
 *
 * @param row the number of the row among the good ones; 0 for totals
 * @param work the steps that it took, with one more for a start
 */
public record Stretch(
    Key key, long row, long replicate, List<Moment> moments, long work, Drawn drawn) {
  public static final TypeInformation<Stretch> TYPE =
      new AtomicTypeInfo<>(Stretch.class, new Serializer());

  /** A value, or none yet, for each of the model's outputs. */
  @SuppressWarnings("ArrayRecordComponent") // None is compared.
  public record Moment(long step, @Nullable Value[] values) {}

  public static Stretch ofTotals(long replicate, List<Moment> moments) {
    return new Stretch(Key.of(0), 0, replicate, moments, 0, Drawn.NOTHING);
  }

  /** Only a job whose operators are not chained needs it. */
  private static final class Serializer extends ImmutableSerializer<Stretch> {
    private static final long serialVersionUID = 1L;

    @Override
    public Stretch createInstance() {
      return ofTotals(0, List.of());
    }

    @Override
    public void serialize(Stretch stretch, DataOutputView out) throws IOException {
      KeySerializer.INSTANCE.serialize(stretch.key, out);
      out.writeLong(stretch.row);
      out.writeLong(stretch.replicate);
      out.writeInt(stretch.moments.size());
      for (Moment moment : stretch.moments) {
        out.writeLong(moment.step);
        out.writeInt(moment.values.length);
        for (Value value : moment.values) {
          ValueBytes.write(value, out);
        }
      }
      out.writeLong(stretch.work);
      out.writeLong(stretch.drawn.streams());
      out.writeLong(stretch.drawn.draws());
      out.writeLong(stretch.drawn.bits());
    }

    @Override
    public Stretch deserialize(DataInputView in) throws IOException {
      return new Stretch(
          KeySerializer.INSTANCE.deserialize(in),
          in.readLong(),
          in.readLong(),
          moments(in),
          in.readLong(),
          new Drawn(in.readLong(), in.readLong(), in.readLong()));
    }

    private static List<Moment> moments(DataInputView in) throws IOException {
      List<Moment> moments = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        Moment moment = new Moment(in.readLong(), new Value[in.readInt()]);
        for (int i = 0; i < moment.values.length; i++) {
          moment.values[i] = ValueBytes.read(in);
        }
        moments.add(moment);
      }
      return moments;
    }

    @Override
    public TypeSerializerSnapshot<Stretch> snapshotConfiguration() {
      return new Snapshot();
    }
  }

  /** For Flink. */
  public static final class Snapshot extends VersionedSnapshot<Stretch> {
    public Snapshot() {
      super(new Serializer());
    }
  }
}
