package dev.exactdraw.jobs.run;

import static dev.exactdraw.jobs.JavaProcess.QUICK_CHECKPOINTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.DuckDb;
import dev.exactdraw.jobs.Expected;
import dev.exactdraw.jobs.JavaProcess;
import dev.exactdraw.jobs.PartFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The jobs jar, unchanged, under {@code flink run}. */
class ClusterITCase {
  private static StandaloneCluster cluster;
  private static JavaProcess doomedTaskManager;
  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster(@TempDir Path folder) throws IOException {
    home = folder;
    cluster = new StandaloneCluster(home);
    cluster.startTaskManager();
    doomedTaskManager = cluster.startTaskManager();
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @Test
  void theFirstCommandGivesTheVector() throws Exception {
    CommandResult result = cluster.flinkRun(Expected.FLIGHTS_COMMAND).result().succeeded();

    Expected.flights().assertIsTable(result.out());
  }

  @Test
  @DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no Hadoop or DuckDB")
  void parquetIsReadAndWrittenThroughHadoop() throws Exception {
    Path input = Files.createDirectory(home.resolve("routes"));
    DuckDb.run(
        "copy (from '../examples/flights-airport.csv') to '%s/0.parquet' (compression zstd)",
        input);

    cluster
        .flinkRun(
            List.of(
                "sample",
                "viewfs://localhost/home/routes",
                "--output",
                "viewfs://localhost/home/week.parquet/"),
            Expected.FLIGHTS_COMMAND.subList(2, 4))
        .result()
        .succeeded();

    assertIterableEquals(
        Expected.flights().rows(),
        DuckDb.run("select concat_ws(',', *columns(*)) from '%s/week.parquet/*.parquet'", home));
  }

  @Test
  void aModelGivesItsVectorAndItsSummary() throws Exception {
    Path vectors = Path.of("src/test/resources/models").toAbsolutePath();
    CommandResult result =
        cluster
            .flinkRun(
                List.of(
                    "simulate",
                    vectors.resolve("portfolio.model"),
                    "--input",
                    vectors.resolve("places.csv")),
                List.of(
                    "--key-column", "name", "--replicates", 12, "--seed", 3, "--parallelism", 2))
            .result()
            .succeeded();

    assertThat(result.out()).isEqualTo(Files.readString(vectors.resolve("portfolio.csv")));
    assertThat(result.err()).contains("Totals, over the replicates", "23,395");
  }

  @Test
  void aKilledTaskManagerChangesNoValue() throws Exception {
    Path output = folder.resolve("out");
    Path seed = Files.writeString(folder.resolve("seed"), "read by each TaskManager");
    // Three tasks need both TaskManagers.
    JavaProcess client =
        cluster.flinkRun(
            Expected.longSampleCommand(folder.resolve("in.csv")),
            List.of("--seed-file", seed, "--parallelism", 3, "--state-backend", "rocksdb"),
            List.of("--output", output, "--checkpoint-dir", folder.resolve("run")),
            QUICK_CHECKPOINTS);
    client.await("a commit", () -> !PartFiles.parts(output).isEmpty());

    doomedTaskManager.kill();
    cluster.startTaskManager();

    assertThat(client.result().succeeded().err()).contains("since the last restore");
    Expected.longSample(Seed.fromFile(seed)).assertIsIn(output);
  }

  @Test
  void aJobThatOutlivesItsClientIsNotStartedTwice() throws Exception {
    Path table = folder.resolve("out.csv");
    Path run = folder.resolve("run");
    List<Object> command =
        List.of(
            List.of("generate", "poisson(3.7)", "--keys", 100, "--draws", 500, "--seed", 8),
            List.of("--output", table, "--checkpoint-dir", run));
    try (JavaProcess client = cluster.flinkRun(command, "--rate", 50, QUICK_CHECKPOINTS)) {
      client.await("a commit", () -> !PartFiles.parts(run.resolve("unsorted-rows")).isEmpty());
    }

    CommandResult refused = cluster.flinkRun(command).result();
    assertThat(refused.err()).contains("still going on the cluster");
    assertThat(refused.status()).isEqualTo(2);

    String jobId = refused.err().replaceAll("(?s).*as job (\\w+).*", "$1");
    cluster.flink("cancel", "-t", "remote", jobId).result().succeeded();
    CommandResult resumed = cluster.flinkRun(command, "--parallelism", 2).result().succeeded();

    assertThat(resumed.err()).contains("since the last restore");
    Expected.generated(Seed.of(8), "poisson(3.7)", 100, 500).assertIsTable(Files.readString(table));
  }
}
