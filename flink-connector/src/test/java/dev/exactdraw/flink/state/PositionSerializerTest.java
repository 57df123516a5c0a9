package dev.exactdraw.flink.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.step.StreamPosition;
import java.math.BigDecimal;
import java.util.HexFormat;
import org.apache.flink.api.common.typeutils.SerializerTestBase;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.api.Test;

class PositionSerializerTest extends SerializerTestBase<StreamPosition> {
  @Override
  protected TypeSerializer<StreamPosition> createSerializer() {
    return new PositionSerializer(StreamIdentity.of(Plain.SEED, "s", BigDecimal.ZERO, "plain"));
  }

  @Override
  protected int getLength() {
    return 48;
  }

  @Override
  protected Class<StreamPosition> getTypeClass() {
    return StreamPosition.class;
  }

  @Override
  protected StreamPosition[] getTestData() {
    KeyedSampler sampler = new KeyedSampler(Plain.SEED, "s", BigDecimal.ZERO);
    StreamPosition fresh = sampler.start(Key.of("a"));
    StreamPosition used = fresh.copy();
    sampler.attach(used);
    sampler.fill(Plain.WIDE, new long[100]);
    return new StreamPosition[] {fresh, used};
  }

  /** The first eight bytes are HMAC-SHA256(seed, 0x02) by Python's hmac module. */
  @Test
  void theSnapshotHoldsOnlyADigestOfTheSeed() throws Exception {
    DataOutputSerializer out = new DataOutputSerializer(64);
    createSerializer().snapshotConfiguration().writeSnapshot(out);
    assertThat(HexFormat.of().formatHex(out.getCopyOfBuffer()))
        .isEqualTo("bb28da9282b5bbd7" + "0273" + "0230" + "06706c61696e");
  }

  @Test
  void anUnknownVersionIsAnErrorWithBothNumbers() {
    assertThatThrownBy(
            () ->
                new PositionSerializer.Snapshot()
                    .readSnapshot(7, new DataInputDeserializer(), null))
        .hasMessageContainingAll("format version 7", "reads version 1");
  }
}
