package dev.exactdraw.flink;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.state.AtomicTypeInfo;
import dev.exactdraw.flink.state.KeySerializer;
import java.lang.reflect.Type;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInfoFactory;
import org.apache.flink.api.common.typeinfo.TypeInformation;

/**
 * Lets a {@link Key} be a Flink key or a field of a record, without Kryo.
 *
 * <pre>{@code
 * devices.keyBy(device -> Key.of(device.serialBytes()), KeyTypeInfo.INSTANCE)
 * }</pre>
 */
public final class KeyTypeInfo extends AtomicTypeInfo<Key> {
  public static final KeyTypeInfo INSTANCE = new KeyTypeInfo();

  private static final long serialVersionUID = 1L;

  private KeyTypeInfo() {
    super(Key.class, KeySerializer.INSTANCE);
  }

  @Override
  public boolean isKeyType() {
    return true;
  }

  /** For a POJO's field: {@code @TypeInfo(KeyTypeInfo.Factory.class) public Key key;}. */
  public static final class Factory extends TypeInfoFactory<Key> {
    @Override
    public TypeInformation<Key> createTypeInfo(
        Type type, Map<String, TypeInformation<?>> genericParameters) {
      return INSTANCE;
    }
  }
}
