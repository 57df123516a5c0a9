package dev.exactdraw.flink.state;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.step.StreamPosition;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * Writes a key's position. The version and the stream's identity are kept once, in the snapshot, so
 * they cost nothing per key and are checked before the first record.
 */
@Internal
public final class PositionSerializer extends TypeSerializer<StreamPosition> {
  private static final long serialVersionUID = 1L;

  private final StreamIdentity identity;

  public PositionSerializer(StreamIdentity identity) {
    this.identity = identity;
  }

  @Override
  public boolean isImmutableType() {
    return false;
  }

  @Override
  public TypeSerializer<StreamPosition> duplicate() {
    return this;
  }

  /** A placeholder, which Flink only ever overwrites. */
  @Override
  public StreamPosition createInstance() {
    return new KeyedSampler(Seed.of(0), "", BigDecimal.ZERO).start(Key.of(0));
  }

  @Override
  public StreamPosition copy(StreamPosition from) {
    return from.copy();
  }

  @Override
  public StreamPosition copy(StreamPosition from, StreamPosition reuse) {
    return from.copy();
  }

  @Override
  public void copy(DataInputView source, DataOutputView target) throws IOException {
    target.write(source, StreamPosition.BYTES);
  }

  @Override
  public int getLength() {
    return StreamPosition.BYTES;
  }

  @Override
  public void serialize(StreamPosition position, DataOutputView target) throws IOException {
    position.write(target);
  }

  @Override
  public StreamPosition deserialize(DataInputView source) throws IOException {
    return StreamPosition.read(source);
  }

  @Override
  public StreamPosition deserialize(StreamPosition reuse, DataInputView source) throws IOException {
    return deserialize(source);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PositionSerializer that && identity.equals(that.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public TypeSerializerSnapshot<StreamPosition> snapshotConfiguration() {
    return new Snapshot(identity);
  }

  /** Checkpoints name this class: it can never be moved or renamed. */
  public static final class Snapshot implements TypeSerializerSnapshot<StreamPosition> {
    private @Nullable StreamIdentity identity;

    /** For Flink, which calls {@link #readSnapshot} next. */
    public Snapshot() {}

    private Snapshot(StreamIdentity identity) {
      this.identity = identity;
    }

    @Override
    public int getCurrentVersion() {
      return StoredFormat.VERSION;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
      identity().write(out);
    }

    @Override
    public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
      StoredFormat.check(version);
      identity = StreamIdentity.read(in);
    }

    @Override
    public TypeSerializer<StreamPosition> restoreSerializer() {
      return new PositionSerializer(identity());
    }

    @Override
    public TypeSerializerSchemaCompatibility<StreamPosition> resolveSchemaCompatibility(
        TypeSerializerSnapshot<StreamPosition> stored) {
      if (!(stored instanceof Snapshot snapshot)) {
        return TypeSerializerSchemaCompatibility.incompatible();
      }
      // Throws, because Flink's own error for an incompatible serializer cannot say what differs.
      identity().checkContinues(snapshot.identity());
      return TypeSerializerSchemaCompatibility.compatibleAsIs();
    }

    private StreamIdentity identity() {
      return Objects.requireNonNull(identity, "the snapshot has not been read");
    }
  }
}
