package dev.exactdraw.jobs.resume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What manifests hold. Every later release must read these. */
class ManifestTest {
  private static final String MANIFEST =
      """
      format=1
      id=00ff
      done=false
      picked-seed=7
      setting.command=generate
      setting.--stream=a\\=b
      """;

  @TempDir Path folder;

  @Test
  void manifest() throws IOException {
    Path file = Files.writeString(folder.resolve("manifest.properties"), MANIFEST);
    Manifest expected =
        new Manifest(
            1, "00ff", Map.of("command", "generate", "--stream", "a=b"), OptionalLong.of(7), null);

    assertThat(Manifest.read(file)).isEqualTo(expected);
    Manifest done = expected.withEnding(new Ending(Instant.ofEpochSecond(5, 1), "ab"));
    done.write(file);
    assertThat(Manifest.read(file)).isEqualTo(done);
  }

  @Test
  void aFinishedManifestOfFormat2() throws IOException {
    String ending = "done=true\ndone-at=1970-01-01T00\\:00\\:05Z\noutput-sha256=ab";
    String text = MANIFEST.replace("format=1", "format=2").replace("done=false", ending);

    assertThat(Manifest.read(Files.writeString(folder.resolve("m"), text)).ending())
        .isEqualTo(new Ending(Instant.ofEpochSecond(5), "ab"));
  }

  @Test
  void aLaterManifestIsRefusedWithBothNumbers() throws IOException {
    Path file = Files.writeString(folder.resolve("m"), MANIFEST.replace("format=1", "format=9"));

    assertThatThrownBy(() -> Manifest.read(file)).hasMessageContainingAll("format 9", "format 1");
  }
}
