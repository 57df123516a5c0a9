package dev.exactdraw.flink.state;

import dev.exactdraw.bits.Key;
import org.apache.flink.api.common.typeutils.SerializerTestBase;
import org.apache.flink.api.common.typeutils.TypeSerializer;

class KeySerializerTest extends SerializerTestBase<Key> {
  @Override
  protected TypeSerializer<Key> createSerializer() {
    return KeySerializer.INSTANCE;
  }

  @Override
  protected int getLength() {
    return -1;
  }

  @Override
  protected Class<Key> getTypeClass() {
    return Key.class;
  }

  @Override
  protected Key[] getTestData() {
    return new Key[] {
      Key.of(""),
      Key.of("東京"),
      Key.of(Long.MIN_VALUE),
      Key.of(new byte[253]),
      Key.of(new byte[254]),
      Key.of(new byte[70_000]),
      Key.tuple(Key.of("a"), Key.tuple(Key.of(1)))
    };
  }
}
