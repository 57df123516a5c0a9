package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.flink.state.StoredFormat;
import dev.exactdraw.model.run.RunState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.jspecify.annotations.Nullable;

/**
 * The runs from {@code next} to before {@code end}.
 *
 * @param begun the state of the first of them, if it has begun
 */
record RunRange(long next, long end, @Nullable RunState begun) implements SourceSplit {
  @Override
  public String splitId() {
    return "runs-before-" + end;
  }

  RunRange copy() {
    return new RunRange(next, end, begun == null ? null : begun.copy());
  }

  /** The stored form of any number of ranges. */
  static final class ListSerializer implements SimpleVersionedSerializer<List<RunRange>> {
    @Override
    public int getVersion() {
      return StoredFormat.VERSION;
    }

    @Override
    public byte[] serialize(List<RunRange> ranges) throws IOException {
      DataOutputSerializer out = new DataOutputSerializer(64);
      for (RunRange range : ranges) {
        out.writeLong(range.next);
        out.writeLong(range.end);
        out.writeBoolean(range.begun != null);
        if (range.begun != null) {
          range.begun.write(out);
        }
      }
      return out.getCopyOfBuffer();
    }

    @Override
    public List<RunRange> deserialize(int version, byte[] bytes) throws IOException {
      StoredFormat.check(version);
      DataInputDeserializer in = new DataInputDeserializer(bytes);
      List<RunRange> ranges = new ArrayList<>();
      while (in.available() > 0) {
        ranges.add(
            new RunRange(
                in.readLong(), in.readLong(), in.readBoolean() ? RunState.read(in) : null));
      }
      return ranges;
    }
  }

  /** The stored form of one. */
  static final class Serializer implements SimpleVersionedSerializer<RunRange> {
    private final ListSerializer list = new ListSerializer();

    @Override
    public int getVersion() {
      return list.getVersion();
    }

    @Override
    public byte[] serialize(RunRange range) throws IOException {
      return list.serialize(List.of(range));
    }

    @Override
    public RunRange deserialize(int version, byte[] bytes) throws IOException {
      return list.deserialize(version, bytes).get(0);
    }
  }
}
