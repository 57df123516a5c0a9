package dev.exactdraw.jobs.resume;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.jobs.cli.TempFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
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
public final class Attempt implements Closeable {

  private final RunRequest request;
  private final SeedOptions seeds;
  private final String runId;
  private final RunSettings settings;
  private final @Nullable InputMark input;
  private final @Nullable CheckpointFolder folder;
  private final @Nullable Manifest earlier;
  private @Nullable Manifest manifest;
  private @Nullable Seed seed;
  private boolean secretIsUnstored;
  private volatile @Nullable TempFolder scratch;

  /** Locks the checkpoint folder, and refuses one of another run. */
  public Attempt(RunRequest request) throws IOException {
    this.request = request;
    this.seeds = request.seeds();
    Path checkpointDir = request.checkpointDir();
    folder = checkpointDir == null ? null : new CheckpointFolder(checkpointDir);
    try {
      earlier = folder == null ? null : folder.manifest().orElse(null);
      manifest = earlier;
      runId = earlier == null ? newId() : earlier.id();
      settings = new RunSettings(runId, request);
      input = request.input() == null ? null : new InputMark(runId, request.input(), request);
      if (earlier != null) {
        requireSameAs(earlier);
        if (earlier.ending() != null) {
          // A kill may have left the working folders, and release 0.1.0 a secret input's hash.
          finish(earlier.ending());
        }
      }
    } catch (IOException | RuntimeException e) {
      unlock(folder);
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
    List<String> differences = new ArrayList<>(settings.differencesFrom(other.settings()));
    boolean sameCommand = settings.isOfCommand(other.settings());
    String mark = other.inputMark().orElse("");
    if (input != null && sameCommand) {
      input.differenceFrom(mark, differences.isEmpty()).ifPresent(why -> differences.add(0, why));
    }
    if (differences.isEmpty()) {
      return;
    }
    boolean exposed =
        request.secret() && sameCommand && other.ending() != null && InputMark.isPlain(mark);
    throw new IllegalArgumentException(
        folder
            + " belongs to another run: "
            + String.join("; ", differences)
            + ". Repeat that run's command, or name a new folder"
            + (exposed
                ? " and delete this one: release 0.1.0 left a hash in it from which the input can"
                    + " be guessed"
                : ""));
  }

  /** The run's id, which a resume keeps. */
  public String runId() {
    return runId;
  }

  /** The folder for files that no other attempt needs. */
  public Path scratch() {
    return TempFolder.pathOf(runId);
  }

  /** How the run ended, if an earlier attempt finished it. */
  public Optional<Ending> ending() {
    return Optional.ofNullable(earlier).map(Manifest::ending);
  }

  /** Whether there was an earlier attempt. */
  public boolean isResumed() {
    return earlier != null;
  }

  /** Whether there can be a later one. */
  public boolean isResumable() {
    return folder != null;
  }

  /** Whether release 0.1.0 made the first attempt. */
  public boolean wasBegunByFirstRelease() {
    return earlier != null && earlier.format() == Manifest.FIRST_FORMAT;
  }

  /** The same, before there is an attempt. A manifest keeps its format, so this needs no lock. */
  public static boolean wasBegunByFirstRelease(Path checkpointDir) throws IOException {
    return Files.isReadable(checkpointDir)
        && CheckpointFolder.manifestIn(checkpointDir)
            .filter(manifest -> manifest.format() == Manifest.FIRST_FORMAT)
            .isPresent();
  }

  /** The checkpoint to go on from. */
  public Optional<Path> latestCheckpoint() throws IOException {
    return folder == null ? Optional.empty() : folder.latestCheckpoint();
  }

  /** Where Flink keeps the checkpoints. */
  public Optional<Path> checkpoints() {
    return Optional.ofNullable(folder).map(CheckpointFolder::checkpoints);
  }

  /** Where the rows of one table wait to be sorted. A cluster's tasks must reach it. */
  public Path unsortedRows(Optional<Path> table) {
    if (folder != null) {
      return folder.unsortedRows();
    }
    if (!request.onCluster()) {
      return scratch().resolve("unsorted-rows");
    }
    return table.orElse(scratch()).resolveSibling(".exactdraw-" + runId);
  }

  /** For a run that can be resumed. */
  public Optional<FindingsFiles> findingsFiles() {
    return Optional.ofNullable(folder).map(CheckpointFolder::findings);
  }

  /** Picks the seed, if need be, when it is first asked for. */
  public Seed seed() throws IOException {
    if (seed == null && picksSecret()) {
      Optional<Seed> stored = folder == null ? Optional.empty() : folder.secretSeed();
      secretIsUnstored = stored.isEmpty();
      seed = stored.orElseGet(Seed::random);
    } else if (seed == null) {
      seed = seeds.seed();
    }
    return seed;
  }

  private boolean picksSecret() {
    return request.secret() && !seeds.hasSeed();
  }

  /** The streams of a name, with the run's seed and ε. */
  public StreamSpec streams(String name) throws IOException {
    Seed known = seed();
    Optional<Path> file =
        picksSecret()
            ? Optional.ofNullable(folder).map(CheckpointFolder::seedFile)
            : seeds.file().filter(Files::isRegularFile);
    // A cluster stores the job graph, so there each TaskManager reads the secret itself.
    StreamSpec streams =
        request.onCluster() && file.isPresent()
            ? StreamSpec.ofSeedFile(file.get(), name)
            : StreamSpec.of(known, name);
    return streams.withEpsilon(seeds.epsilon());
  }

  /** Records the run, now that nothing is left to refuse. No job of it may be running. */
  public void begin() throws IOException {
    Seed known = seed();
    try {
      scratch = TempFolder.create(runId);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write to " + TempFolder.named(), e);
    }
    if (folder == null) {
      return;
    }
    if (manifest == null) {
      seeds.number().ifPresent(settings::addSeed);
      OptionalLong picked = seeds.hasSeed() ? OptionalLong.empty() : seeds.number();
      manifest = new Manifest(Manifest.FORMAT, runId, settings.values(), picked, null);
    }
    if (input != null) {
      manifest = manifest.withInputMark(input.whileRunning());
    }
    folder.begin(manifest, request.onCluster());
    if (secretIsUnstored) {
      folder.storeSecretSeed(known);
    }
    Optional<Path> latest = folder.latestCheckpoint();
    if (latest.isPresent()) {
      folder.keepOnly(latest.get());
    }
  }

  /** Rows of another input may be committed, so the run must not go on even with the old one. */
  public void inputChanged() throws IOException {
    if (folder != null && manifest != null) {
      folder.record(manifest.withInputMark(InputMark.SPOILED));
    }
  }

  /** Marks the run as done, and only then drops what a resume would have needed. */
  public void finish(Ending ending) throws IOException {
    if (folder == null) {
      return;
    }
    Manifest done = Objects.requireNonNull(manifest, "no job was started").withEnding(ending);
    if (input != null) {
      done = done.withInputMark(input.whenDone());
    }
    if (!done.equals(manifest)) {
      folder.record(done);
    }
    folder.dropWorkingFiles();
  }

  /** Deletes the scratch folder and unlocks the run. It may be tried again if it fails. */
  @Override
  public void close() throws IOException {
    try {
      TempFolder made = scratch;
      if (made != null) {
        made.close();
      }
    } finally {
      unlock(folder);
    }
  }

  private static void unlock(@Nullable CheckpointFolder folder) throws IOException {
    if (folder != null) {
      folder.close();
    }
  }
}
