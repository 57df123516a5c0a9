package dev.exactdraw.flink.recovery;

import static dev.exactdraw.flink.recovery.TroubledJob.Handover.CHECKPOINT;
import static dev.exactdraw.flink.recovery.TroubledJob.Handover.SAVEPOINT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.flink.recovery.TroubledJob.Size;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Not part of the suite: docs/production.md gives its command. */
class RecoverySoak {
  private static final String INCREMENTAL = "execution.checkpointing.incremental=true";
  private static final String EVERY_TWO_SECONDS = "execution.checkpointing.interval=2s";

  @Test
  void losesRepeatsAndChangesNothing(@TempDir Path folder) throws Exception {
    TroubledJob job = new TroubledJob(1_000_000, 10_000_000, 10, false);
    List<Size> sizes =
        job.run(
            folder,
            new Troubles(2026, 0, 9_500_000, 6, 3),
            new int[] {1, 3, 2, 4},
            List.of(CHECKPOINT, SAVEPOINT, CHECKPOINT),
            "state.backend.type=rocksdb",
            INCREMENTAL,
            EVERY_TWO_SECONDS);
    job.checkOutput(folder);
    System.out.printf(
        "10^8 draws over 10^6 keys, 24 failures, 3 rescales: all match. State at the rescales: %s%n",
        sizes.stream().map(Size::bytes).toList());
  }

  /** Measures soon after every key has drawn, before RocksDB holds old versions of many. */
  @ParameterizedTest
  @CsvSource({"hashmap,100000", "hashmap,1000000", "rocksdb,100000", "rocksdb,1000000"})
  void reportsTheSizeOfState(String backend, int keys, @TempDir Path folder) throws Exception {
    TroubledJob job = new TroubledJob(keys, keys + 100_000, 10, false);
    List<Size> sizes =
        job.run(
            folder,
            new Troubles(1, keys, keys + 1, 0, 2),
            new int[] {2, 2, 2},
            List.of(CHECKPOINT, SAVEPOINT),
            "state.backend.type=" + backend,
            INCREMENTAL,
            EVERY_TWO_SECONDS);
    job.checkOutput(folder);
    long checkpoint = sizes.get(0).bytes();
    long savepoint = sizes.get(1).bytes();
    System.out.printf(
        "%s, %,d keys: checkpoint %,d bytes (%.1f a key), savepoint %,d bytes (%.1f a key)%n",
        backend,
        keys,
        checkpoint,
        (double) checkpoint / keys,
        savepoint,
        (double) savepoint / keys);
    assertThat(savepoint / keys).as("48 bytes, the key, and Flink's framing").isBetween(56L, 80L);
  }
}
