package dev.exactdraw.jobs.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockTest {
  @Test
  void keepsItsStoredForm(@TempDir Path folder) throws IOException {
    byte[] stored = HexFormat.of().parseHex("0000000000000005" + "00000001" + "00000002" + "610a");

    try (Block.Reader reader = new Block.Reader(Files.write(folder.resolve("part"), stored))) {
      assertThat(reader.next())
          .usingRecursiveComparison()
          .isEqualTo(new Block(5, 1, new byte[] {'a', '\n'}));
      assertThat(reader.next()).isNull();
    }
  }
}
