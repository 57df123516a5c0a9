package dev.exactdraw.flink.source;

import dev.exactdraw.flink.state.AtomicTypeInfo;
import dev.exactdraw.flink.state.ImmutableSerializer;
import dev.exactdraw.flink.state.VersionedSnapshot;
import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInfoFactory;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.base.BigDecSerializer;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/** Writes a {@link Draw}. */
@Internal
public final class DrawSerializer extends ImmutableSerializer<Draw> {
  private static final long serialVersionUID = 1L;

  static final DrawSerializer INSTANCE = new DrawSerializer();
  static final TypeInformation<Draw> TYPE = new AtomicTypeInfo<>(Draw.class, INSTANCE);

  private DrawSerializer() {}

  @Override
  public Draw createInstance() {
    return new Draw(0, 0, BigDecimal.ZERO, 0);
  }

  @Override
  public void serialize(Draw draw, DataOutputView target) throws IOException {
    target.writeLong(draw.key());
    target.writeLong(draw.index());
    BigDecSerializer.INSTANCE.serialize(draw.value(), target);
    target.writeLong(draw.freshBits());
  }

  @Override
  public Draw deserialize(DataInputView source) throws IOException {
    return new Draw(
        source.readLong(),
        source.readLong(),
        BigDecSerializer.INSTANCE.deserialize(source),
        source.readLong());
  }

  @Override
  public TypeSerializerSnapshot<Draw> snapshotConfiguration() {
    return new Snapshot();
  }

  /** Checkpoints name this class: it can never be moved or renamed. */
  public static final class Snapshot extends VersionedSnapshot<Draw> {
    public Snapshot() {
      super(INSTANCE);
    }
  }

  /** Lets Flink's type extraction find the serializer. */
  public static final class Factory extends TypeInfoFactory<Draw> {
    @Override
    public TypeInformation<Draw> createTypeInfo(
        Type type, Map<String, TypeInformation<?>> genericParameters) {
      return TYPE;
    }
  }
}
