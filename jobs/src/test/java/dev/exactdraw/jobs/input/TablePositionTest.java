package dev.exactdraw.jobs.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class TablePositionTest {
  @Test
  void keepsItsStoredForm() throws IOException {
    byte[] stored =
        HexFormat.of().parseHex("0000000000000003" + "0000000000000100" + "0000000100000000");
    TablePosition position = new TablePosition(3, 256, 1L << 32);
    TablePosition.Serializer serializer = new TablePosition.Serializer();

    assertThat(serializer.deserialize(1, stored)).isEqualTo(position);
    assertThat(serializer.serialize(position)).isEqualTo(stored);
    assertThatThrownBy(() -> serializer.deserialize(2, stored)).hasMessageContainingAll("2", "1");
  }
}
