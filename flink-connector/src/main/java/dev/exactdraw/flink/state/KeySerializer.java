package dev.exactdraw.flink.state;

import dev.exactdraw.bits.Key;
import dev.exactdraw.internal.Internal;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/** Writes a key's encoding after its length: one byte, or a marker and four more if it is long. */
@Internal
public final class KeySerializer extends ImmutableSerializer<Key> {
  public static final KeySerializer INSTANCE = new KeySerializer();

  private static final long serialVersionUID = 1L;
  private static final int LONG_KEY = 0xFF;

  private KeySerializer() {}

  @Override
  public Key createInstance() {
    return Key.of(0);
  }

  @Override
  public void serialize(Key key, DataOutputView target) throws IOException {
    byte[] encoded = key.encoded();
    target.writeByte(Math.min(encoded.length, LONG_KEY));
    if (encoded.length >= LONG_KEY) {
      target.writeInt(encoded.length);
    }
    target.write(encoded);
  }

  @Override
  public Key deserialize(DataInputView source) throws IOException {
    int length = source.readUnsignedByte();
    byte[] encoded = new byte[length == LONG_KEY ? source.readInt() : length];
    source.readFully(encoded);
    return Key.decode(encoded);
  }

  @Override
  public TypeSerializerSnapshot<Key> snapshotConfiguration() {
    return new Snapshot();
  }

  /** Checkpoints name this class: it can never be moved or renamed. */
  public static final class Snapshot extends VersionedSnapshot<Key> {
    public Snapshot() {
      super(INSTANCE);
    }
  }
}
