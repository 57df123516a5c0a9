package dev.exactdraw.flink.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.exactdraw.flink.state.StoredFormat;
import dev.exactdraw.flink.testing.Cluster;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.params.provider.Arguments;

/** A folder with a savepoint, and the lines that its job had emitted by then. */
public record StoredSavepoint(Path folder) {
  private static final Path STORE = Path.of("src/test/resources/savepoints");
  private static final String EMITTED = "emitted.txt";

  /**
   * Each savepoint of a job with a backend and a parallelism to restore it on. Flink 1 does not
   * open those of Flink 2.
   */
  public static Stream<Arguments> restoresOf(String job) {
    boolean onFlink1 = EnvironmentInformation.getVersion().startsWith("1.");
    return Stream.of(STORE.toFile().list())
        .filter(name -> name.startsWith(job + "format-"))
        .filter(name -> !onFlink1 || name.contains("-flink-1."))
        .sorted()
        .map(name -> new StoredSavepoint(STORE.resolve(name)))
        .flatMap(
            stored ->
                Stream.of(Arguments.of(stored, "hashmap", 3), Arguments.of(stored, "rocksdb", 1)));
  }

  /** The place of a job's savepoint for this format and Flink. Skips the test if it is taken. */
  public static StoredSavepoint toWrite(String job) {
    Path folder =
        STORE.resolve(
            job
                + "format-"
                + StoredFormat.VERSION
                + "-flink-"
                + EnvironmentInformation.getVersion());
    assumeFalse(Files.exists(folder), folder + " exists, and is never written again");
    return new StoredSavepoint(folder);
  }

  public void write(String savepointUri, List<String> emitted) throws IOException {
    Path savepoint = Path.of(URI.create(savepointUri));
    // State this small is all inside the metadata file.
    assertThat(savepoint.toFile().list()).containsExactly("_metadata");
    Files.createDirectories(folder);
    Files.copy(savepoint.resolve("_metadata"), folder.resolve("_metadata"));
    Files.write(folder.resolve(EMITTED), emitted);
  }

  public StreamExecutionEnvironment restoringEnv(String backend, int parallelism) {
    return Cluster.env(
        parallelism,
        Cluster.RESTORE_FROM + "=" + folder.toAbsolutePath().toUri(),
        "state.backend.type=" + backend);
  }

  /** The lines from before the savepoint, then those from after it. Neither may be missing. */
  public List<String> followedBy(List<String> later) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(EMITTED)));
    assertThat(lines).isNotEmpty();
    assertThat(later).isNotEmpty();
    lines.addAll(later);
    return lines;
  }
}
