package dev.exactdraw.flink.source;

import dev.exactdraw.flink.state.StoredFormat;
import dev.exactdraw.flink.state.StreamIdentity;
import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.jspecify.annotations.Nullable;

/** The ranges that no reader has, and the identity of the streams once a reader has told it. */
@Internal
public final class EnumeratorState {
  final @Nullable StreamIdentity identity;
  final List<KeyRange> unassigned;

  EnumeratorState(@Nullable StreamIdentity identity, List<KeyRange> unassigned) {
    this.identity = identity;
    this.unassigned = List.copyOf(unassigned);
  }

  static final class Serializer implements SimpleVersionedSerializer<EnumeratorState> {
    @Override
    public int getVersion() {
      return StoredFormat.VERSION;
    }

    @Override
    public byte[] serialize(EnumeratorState state) throws IOException {
      DataOutputSerializer out = new DataOutputSerializer(256);
      out.writeBoolean(state.identity != null);
      if (state.identity != null) {
        state.identity.write(out);
      }
      out.writeInt(state.unassigned.size());
      for (KeyRange range : state.unassigned) {
        range.write(out);
      }
      return out.getCopyOfBuffer();
    }

    @Override
    public EnumeratorState deserialize(int version, byte[] bytes) throws IOException {
      StoredFormat.check(version);
      DataInputDeserializer in = new DataInputDeserializer(bytes);
      StreamIdentity identity = in.readBoolean() ? StreamIdentity.read(in) : null;
      List<KeyRange> unassigned = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        unassigned.add(KeyRange.read(in));
      }
      return new EnumeratorState(identity, unassigned);
    }
  }
}
