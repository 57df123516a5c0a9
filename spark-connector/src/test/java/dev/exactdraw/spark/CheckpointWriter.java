package dev.exactdraw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Not part of the suite: docs/contributing.md gives its command. */
class CheckpointWriter {
  @Test
  void storesACheckpointOfThisSparkVersion(@TempDir Path folder) throws Exception {
    Path target = StoredQuery.STORE.resolve("format-1-spark-" + LocalSpark.newSession().version());
    assumeFalse(Files.exists(target), target + " exists, and is never written again");
    for (int batch = 0; batch < StoredQuery.STORED_BATCHES; batch++) {
      assertThat(StoredQuery.runOneBatch(folder)).hasSize(StoredQuery.ROWS_PER_BATCH);
    }
    StoredQuery.copy(folder, target, "/checkpoint");
  }
}
