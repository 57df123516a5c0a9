package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.exactdraw.flink.state.StoredFormat;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Tap;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Not part of the suite: docs/production.md gives its command. */
class SavepointWriter {
  @Test
  void storesASavepointOfThisFormatAndFlinkVersion(@TempDir Path folder) throws Exception {
    Path target =
        SavepointJob.STORE.resolve(
            "format-" + StoredFormat.VERSION + "-flink-" + EnvironmentInformation.getVersion());
    assumeFalse(Files.exists(target), target + " exists, and is never written again");

    var env = Cluster.env(2);
    Tap<Object> tap = SavepointJob.build(env, 10);
    JobClient job = env.executeAsync();
    Cluster.await(job, () -> tap.lines().size() >= 160);
    Path savepoint = Path.of(URI.create(Cluster.stop(job, folder)));

    // State this small is all inside the metadata file.
    assertThat(savepoint.toFile().list()).containsExactly("_metadata");
    Files.createDirectories(target);
    Files.copy(savepoint.resolve("_metadata"), target.resolve("_metadata"));
    Files.write(target.resolve(SavepointJob.EMITTED), tap.lines());
  }
}
