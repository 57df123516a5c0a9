package dev.exactdraw.flink.source;

import dev.exactdraw.flink.state.StoredFormat;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.step.StreamPosition;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;

/**
 * The source's split: the keys from {@code first} up to {@code end}, and how far they have come.
 *
 * <p>A bounded source finishes one key before the next, so it holds at most one position. An
 * unbounded one visits its keys in turn, and holds a position for each that it has reached.
 */
@Internal
public final class KeyRange implements SourceSplit {
  final int number;
  final long first;
  final long end;
  final List<StreamPosition> positions = new ArrayList<>();
  long nextKey;

  KeyRange(int number, long first, long end) {
    this.number = number;
    this.first = first;
    this.end = end;
    this.nextKey = first;
  }

  @Override
  public String splitId() {
    return Integer.toString(number);
  }

  KeyRange copy() {
    KeyRange copy = new KeyRange(number, first, end);
    copy.nextKey = nextKey;
    positions.forEach(position -> copy.positions.add(position.copy()));
    return copy;
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(number);
    out.writeLong(first);
    out.writeLong(end);
    out.writeLong(nextKey);
    out.writeInt(positions.size());
    for (StreamPosition position : positions) {
      position.write(out);
    }
  }

  static KeyRange read(DataInput in) throws IOException {
    KeyRange range = new KeyRange(in.readInt(), in.readLong(), in.readLong());
    range.nextKey = in.readLong();
    for (int left = in.readInt(); left > 0; left--) {
      range.positions.add(StreamPosition.read(in));
    }
    return range;
  }

  static final class Serializer implements SimpleVersionedSerializer<KeyRange> {
    @Override
    public int getVersion() {
      return StoredFormat.VERSION;
    }

    @Override
    public byte[] serialize(KeyRange range) throws IOException {
      DataOutputSerializer out = new DataOutputSerializer(128);
      range.write(out);
      return out.getCopyOfBuffer();
    }

    @Override
    public KeyRange deserialize(int version, byte[] bytes) throws IOException {
      StoredFormat.check(version);
      return read(new DataInputDeserializer(bytes));
    }
  }
}
