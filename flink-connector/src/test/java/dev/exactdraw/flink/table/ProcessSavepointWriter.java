package dev.exactdraw.flink.table;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.exactdraw.flink.stored.StoredSavepoint;
import dev.exactdraw.flink.testing.Cluster;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Not part of the suite: docs/contributing.md gives its command. */
class ProcessSavepointWriter {
  @ParameterizedTest
  @EnumSource
  void stores(StoredProcessQuery stored, @TempDir Path folder) throws Exception {
    assumeFalse(EnvironmentInformation.getVersion().startsWith("1."));
    StoredSavepoint target = StoredSavepoint.toWrite(stored.job);
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(2), stored.sql)) {
      List<String> lines = stored.runToSavepoint(query);
      target.write(query.stopWithSavepoint(folder), lines);
    }
  }
}
