package dev.exactdraw.flink.state;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.model.program.Definition;
import dev.exactdraw.model.run.RunState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;

/**
 * Writes a key's run of a model. The version, the stream's identity and the model are kept once, in
 * the snapshot, and are checked before the first record.
 */
@Internal
public final class RunSerializer extends TypeSerializer<RunState> {
  private static final long serialVersionUID = 1L;

  private final StreamIdentity identity;
  private final List<String> model;

  /** Takes the model's {@link Definition#lines}. */
  public RunSerializer(StreamIdentity identity, List<String> model) {
    this.identity = identity;
    this.model = List.copyOf(model);
  }

  @Override
  public boolean isImmutableType() {
    return false;
  }

  @Override
  public TypeSerializer<RunState> duplicate() {
    return this;
  }

  @Override
  public RunState createInstance() {
    return new RunState(0);
  }

  @Override
  public RunState copy(RunState from) {
    return from.copy();
  }

  @Override
  public RunState copy(RunState from, RunState reuse) {
    return from.copy();
  }

  @Override
  public void copy(DataInputView source, DataOutputView target) throws IOException {
    serialize(deserialize(source), target);
  }

  @Override
  public int getLength() {
    return -1;
  }

  @Override
  public void serialize(RunState run, DataOutputView target) throws IOException {
    run.write(target);
  }

  @Override
  public RunState deserialize(DataInputView source) throws IOException {
    return RunState.read(source);
  }

  @Override
  public RunState deserialize(RunState reuse, DataInputView source) throws IOException {
    return deserialize(source);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunSerializer that
        && identity.equals(that.identity)
        && model.equals(that.model);
  }

  @Override
  public int hashCode() {
    return Objects.hash(identity, model);
  }

  @Override
  public TypeSerializerSnapshot<RunState> snapshotConfiguration() {
    return new Snapshot(this);
  }

  /** Checkpoints name this class: it can never be moved or renamed. */
  public static final class Snapshot implements TypeSerializerSnapshot<RunState> {
    private @Nullable RunSerializer serializer;

    /** For Flink, which calls {@link #readSnapshot} next. */
    public Snapshot() {}

    private Snapshot(RunSerializer serializer) {
      this.serializer = serializer;
    }

    @Override
    public int getCurrentVersion() {
      return StoredFormat.VERSION;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
      restoreSerializer().identity.write(out);
      out.writeInt(restoreSerializer().model.size());
      for (String line : restoreSerializer().model) {
        StringValue.writeString(line, out);
      }
    }

    @Override
    public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
      StoredFormat.check(version);
      StreamIdentity identity = StreamIdentity.read(in);
      List<String> model = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        model.add(StringValue.readString(in));
      }
      serializer = new RunSerializer(identity, model);
    }

    @Override
    public RunSerializer restoreSerializer() {
      return Objects.requireNonNull(serializer, "the snapshot has not been read");
    }

    @Override
    public TypeSerializerSchemaCompatibility<RunState> resolveSchemaCompatibility(
        TypeSerializerSnapshot<RunState> stored) {
      if (!(stored instanceof Snapshot snapshot)) {
        return TypeSerializerSchemaCompatibility.incompatible();
      }
      // Throws, because Flink's own error for an incompatible serializer cannot say what differs.
      RunSerializer then = snapshot.restoreSerializer();
      RunSerializer now = restoreSerializer();
      now.identity.checkContinues(then.identity);
      Optional<String> difference = Definition.difference(then.model, now.model);
      if (difference.isPresent()) {
        throw new StreamRefusedException(
            "Cannot restore the model of '%s', which has changed: %s. Use the model that wrote the checkpoint, or start without it."
                .formatted(then.identity.stream(), difference.get()));
      }
      return TypeSerializerSchemaCompatibility.compatibleAsIs();
    }
  }
}
