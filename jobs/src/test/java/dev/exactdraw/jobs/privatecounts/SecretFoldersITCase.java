package dev.exactdraw.jobs.privatecounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.PartFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a {@code --checkpoint-dir} keeps of secret counts, and the folders of release 0.1.0. */
class SecretFoldersITCase {
  private static final String TABLE = "key,men,women\na,10,20\nb,30,40\nc,50,60\n";

  // Release 0.1.0 wrote these three for that table.
  private static final String PLAIN_HASH =
      "093ff4431ae2d059030f85927dece51b2b72bfdfaa412cb6006cbfa1e12f7593";
  private static final String SEED_SETTING =
      "setting.--seed-file=sha256\\:b6728d1c2f6c394245e27b37d8604d764987916659517e690ff4214cf2bfac92\n";
  private static final String OLD_OUTPUT = "key,noisy_count\na,234\nb,-262\nc,21\n";

  private Path input;
  private Path output;
  private Path run;
  private Path manifest;
  private List<Object> seed;

  @BeforeEach
  void name(@TempDir Path folder) throws IOException {
    input = Files.writeString(folder.resolve("in.csv"), TABLE);
    output = folder.resolve("out.csv");
    run = folder.resolve("run");
    manifest = run.resolve("manifest.properties");
    seed =
        List.of(
            "--seed-file",
            Files.writeString(folder.resolve("seed"), "sixteen or more secret bytes"));
  }

  private CommandResult release(boolean withSeedFile) {
    return CommandResult.of(
        List.of(
            "private-counts",
            "--input",
            input,
            "--count-column",
            "men",
            "--privacy-epsilon",
            "0.01"),
        List.of("--output", output, "--checkpoint-dir", run),
        withSeedFile ? seed : List.of());
  }

  private void leaveOldManifest(boolean withSeedFile, boolean done) throws IOException {
    Files.createDirectory(run);
    Files.writeString(
        manifest,
        """
        setting.--output=%s
        setting.--state-backend=hashmap
        setting.command=private-counts
        setting.--privacy-epsilon=0.01
        format=1
        id=8745feccac5ee565
        setting.--input=sha256\\:%s
        setting.--count-column=men
        done=%s
        """
                .formatted(output, PLAIN_HASH, done)
            + (withSeedFile ? SEED_SETTING : ""));
  }

  private void assertNoHashIsLeft() throws IOException {
    assertThat(PartFiles.names(run)).containsExactly("lock", "manifest.properties");
    assertThat(manifest).content().doesNotContain(PLAIN_HASH, "--input=sha256");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFinishedRunKeepsNoHashYetRefusesOtherCounts(boolean withSeedFile) throws IOException {
    release(withSeedFile).succeeded();

    assertNoHashIsLeft();
    assertThat(manifest).content().contains("format=2");
    assertThat(Files.readString(output)).isNotEqualTo(OLD_OUTPUT);
    assertThat(release(withSeedFile).succeeded().err()).contains("has finished");

    Files.writeString(input, TABLE.replace("10", "11"));
    CommandResult changed = release(withSeedFile);
    assertThat(changed.status()).isEqualTo(2);
    assertThat(changed.err()).contains(withSeedFile ? "input has changed" : "may have changed");
  }

  @Test
  void aRunThatTheFirstReleaseBeganEndsWithItsNoise() throws IOException {
    leaveOldManifest(true, false);

    assertThat(release(true).succeeded().err()).contains("Release 0.1.0 began this run");

    assertThat(output).hasContent(OLD_OUTPUT);
    assertNoHashIsLeft();
  }

  @ParameterizedTest
  @CsvSource({"true, true", "false, true", "false, false"})
  void aFolderThatTheFirstReleaseFinishedLosesItsHash(boolean withSeedFile, boolean hasOutput)
      throws IOException {
    if (hasOutput) {
      Files.writeString(output, OLD_OUTPUT);
    }
    leaveOldManifest(withSeedFile, true);
    Files.copy(manifest, run.resolve(".exactdraw-draft.tmp"));

    for (int repeat = 0; repeat < 2; repeat++) {
      assertThat(release(withSeedFile).status()).isEqualTo(hasOutput ? 0 : 1);
      assertNoHashIsLeft();
    }
  }

  @Test
  void aRefusalLeavesSuchAFolderAsItIsButWarns() throws IOException {
    leaveOldManifest(true, true);
    String before = Files.readString(manifest);

    CommandResult refused = release(false);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("delete this one").doesNotContain(PLAIN_HASH);
    assertThat(manifest).hasContent(before);
  }
}
