package dev.exactdraw.flink.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.flink.recovery.TroubledJob.Handover;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryITCase {
  @ParameterizedTest(name = "{0}, incremental {1}, unaligned {2}, by {3} and {4}")
  @CsvSource({
    "hashmap, false, false, SAVEPOINT, CHECKPOINT, 1",
    "hashmap, false, true, CHECKPOINT, CHECKPOINT, 2",
    "rocksdb, false, false, CHECKPOINT, SAVEPOINT, 3",
    "rocksdb, true, true, CHECKPOINT, CHECKPOINT, 4"
  })
  void commitsThePlainSamplersValuesThroughFailuresAndRescaling(
      String backend,
      boolean incremental,
      boolean unaligned,
      Handover up,
      Handover down,
      long seed,
      @TempDir Path folder)
      throws Exception {
    TroubledJob job = new TroubledJob(300, 90_000, 2, unaligned);
    List<TroubledJob.Size> sizes =
        job.run(
            folder,
            new Troubles(seed, 300, 20_000, 1, 2),
            new int[] {1, 3, 2},
            List.of(up, down),
            "state.backend.type=" + backend,
            "execution.checkpointing.incremental=" + incremental);
    job.checkOutput(folder);
    assertThat(sizes).allMatch(size -> size.inFlightBytes() > 0 == unaligned);
  }
}
