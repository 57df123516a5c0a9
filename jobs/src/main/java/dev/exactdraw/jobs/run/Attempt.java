package dev.exactdraw.jobs.run;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.cli.SeedOptions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * This process's attempt at a run. With {@code --checkpoint-dir} there may have been others, and
 * this one must ask for the same and go on with their seed.
 */
final class Attempt implements Closeable {
  final String runId;
  final Cleanup cleanup = new Cleanup();

  /** For the files that no other attempt needs. */
  final Path scratch;

  private final JobRunner plan;
  private final SeedOptions seeds;
  private final RunSettings settings;
  private final @Nullable CheckpointFolder folder;
  private final @Nullable Manifest earlier;
  private @Nullable Manifest manifest;
  private @Nullable Seed unstoredSecret;
  private @Nullable StreamSpec streams;

  Attempt(JobRunner plan, @Nullable KeyedTable table) throws IOException {
    this.plan = plan;
    this.seeds = plan.job.seeds();
    try {
      Path checkpointDir = plan.job.checkpointDir;
      folder = checkpointDir == null ? null : new CheckpointFolder(checkpointDir);
      if (folder != null) {
        cleanup.add(folder);
      }
      earlier = folder == null ? null : folder.manifest().orElse(null);
      manifest = earlier;
      runId = earlier == null ? newId() : earlier.id();
      // Named after the run, so that a resume clears away what a killed attempt has left.
      scratch =
          Path.of(System.getProperty("java.io.tmpdir"), "exactdraw-" + runId).toAbsolutePath();
      settings = new RunSettings(runId, plan.job);
      if (table != null) {
        settings.addInput(table.table().fingerprint());
      }
      if (plan.output != null) {
        settings.addOutput(plan.output);
      }
      if (earlier != null) {
        requireSameAs(earlier);
      }
    } catch (IOException | RuntimeException e) {
      cleanup.close();
      throw e;
    }
  }

  private static String newId() {
    return HexFormat.of().toHexDigits(new SecureRandom().nextLong());
  }

  private void requireSameAs(Manifest other) {
    if (!seeds.hasSeed()) {
      other.pickedSeed().ifPresent(seeds::pickAgain);
    }
    seeds.number().ifPresent(settings::addSeed);
    List<String> differences = settings.differencesFrom(other.settings());
    if (!differences.isEmpty()) {
      throw new IllegalArgumentException(
          folder
              + " belongs to another run: "
              + String.join("; ", differences)
              + ". Repeat that run's command, or name a new folder");
    }
  }

  boolean isFinished() {
    return earlier != null && earlier.done();
  }

  boolean isResumed() {
    return earlier != null;
  }

  boolean isResumable() {
    return folder != null;
  }

  Optional<Path> latestCheckpoint() throws IOException {
    return folder == null ? Optional.empty() : folder.latestCheckpoint();
  }

  Optional<Path> checkpoints() {
    return Optional.ofNullable(folder).map(CheckpointFolder::checkpoints);
  }

  /** Where the rows of one table wait to be sorted. A cluster's tasks must reach it. */
  Path unsortedRows(OutputOptions output) {
    if (folder != null) {
      return folder.unsortedRows();
    }
    if (!FlinkSetup.onCluster()) {
      return scratch.resolve("unsorted-rows");
    }
    return output.localPath().orElse(scratch).resolveSibling(".exactdraw-" + runId);
  }

  /** Picks the seed, if need be, when it is first asked for. */
  StreamSpec streams() throws IOException {
    if (streams == null) {
      streams = seeded().withEpsilon(seeds.epsilon());
    }
    return streams;
  }

  private StreamSpec seeded() throws IOException {
    Seed seed;
    Optional<Path> file;
    if (plan.secret && !seeds.hasSeed()) {
      seed = folder == null ? null : folder.secretSeed().orElse(null);
      if (seed == null) {
        unstoredSecret = Seed.random();
        seed = unstoredSecret;
      }
      file = Optional.ofNullable(folder).map(CheckpointFolder::seedFile);
    } else {
      seed = seeds.seed();
      file = seeds.file().filter(Files::isRegularFile);
    }
    // A cluster stores the job graph, so there each TaskManager reads the secret itself.
    return FlinkSetup.onCluster() && file.isPresent()
        ? StreamSpec.ofSeedFile(file.get(), plan.stream)
        : StreamSpec.of(seed, plan.stream);
  }

  /** Records the run, now that nothing is left to refuse. No job of it may be running. */
  void begin() throws IOException {
    streams();
    LocalFiles.delete(scratch);
    LocalFiles.makePrivate(Files.createDirectory(scratch));
    cleanup.add(() -> LocalFiles.delete(scratch));
    if (folder == null) {
      return;
    }
    if (manifest == null) {
      seeds.number().ifPresent(settings::addSeed);
      OptionalLong picked = seeds.hasSeed() ? OptionalLong.empty() : seeds.number();
      manifest = new Manifest(runId, settings.values(), picked, false);
    }
    folder.begin(manifest, FlinkSetup.onCluster());
    if (unstoredSecret != null) {
      folder.storeSecretSeed(unstoredSecret);
    }
    Optional<Path> latest = folder.latestCheckpoint();
    if (latest.isPresent()) {
      folder.keepOnly(latest.get());
    }
  }

  /** Rows of another input may be committed, so the run must not go on even with the old one. */
  void inputChanged() throws IOException {
    if (folder != null && manifest != null) {
      settings.addInput("changed during the run");
      folder.record(new Manifest(runId, settings.values(), manifest.pickedSeed(), false));
    }
  }

  void finish() throws IOException {
    if (folder != null) {
      folder.finish(Objects.requireNonNull(manifest, "the job was never started"));
    }
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
