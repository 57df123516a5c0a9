package dev.exactdraw.jobs.resume;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.cli.AtomicFile;
import dev.exactdraw.jobs.cli.Failures;
import dev.exactdraw.jobs.cli.Trees;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/** The folder of {@code --checkpoint-dir}, locked for one process at a time. */
final class CheckpointFolder implements Closeable {
  private static final String MANIFEST = "manifest.properties";
  private static final String CHECKPOINTS = "checkpoints";
  private static final String ROWS = "unsorted-rows";
  private static final String SECRETS = "secrets";
  private static final List<String> WORKING_FOLDERS = List.of(CHECKPOINTS, ROWS, SECRETS);

  private final Path path;
  private final FileChannel lock;

  CheckpointFolder(Path path) throws IOException {
    this.path = path;
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new IllegalArgumentException(this + " is a file, not a folder");
    }
    for (String name : WORKING_FOLDERS) {
      // They would be deleted at the end.
      if (Files.exists(path.resolve(name)) && !Files.exists(path.resolve(MANIFEST))) {
        throw new IllegalArgumentException(
            this + " holds '" + name + "' but no " + MANIFEST + "; name a new or empty folder");
      }
    }
    try {
      lock =
          FileChannel.open(
              Files.createDirectories(path).resolve("lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new IOException("cannot write to " + this + ": " + Failures.describe(e), e);
    }
    if (!tryLock()) {
      lock.close();
      throw new IllegalArgumentException(this + " is in use by a run that is still going");
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  Optional<Manifest> manifest() throws IOException {
    return manifestIn(path);
  }

  static Optional<Manifest> manifestIn(Path path) throws IOException {
    Path file = path.resolve(MANIFEST);
    return Files.exists(file) ? Optional.of(Manifest.read(file)) : Optional.empty();
  }

  void record(Manifest manifest) throws IOException {
    manifest.write(path.resolve(MANIFEST));
  }

  /**
   * Records the run. A cluster's processes may belong to another user, who must not be shut out.
   */
  void begin(Manifest manifest, boolean onCluster) throws IOException {
    record(manifest);
    for (String name : WORKING_FOLDERS) {
      Path folder = Files.createDirectories(path.resolve(name));
      if (!onCluster) {
        Trees.makePrivate(folder);
      }
    }
  }

  /** Drops what only a resume needs, and any draft of an earlier manifest. */
  void dropWorkingFiles() throws IOException {
    for (String name : WORKING_FOLDERS) {
      Trees.delete(path.resolve(name));
    }
    AtomicFile.deleteDrafts(path);
  }

  Path checkpoints() {
    return path.resolve(CHECKPOINTS);
  }

  Path unsortedRows() {
    return path.resolve(ROWS);
  }

  FindingsFiles findings() {
    return new FindingsFiles(
        unsortedRows().resolve("findings"), path.resolve("exactdraw-findings"));
  }

  /** The secret seed that was picked for this run, if one is stored. */
  Optional<Seed> secretSeed() throws IOException {
    return Files.exists(seedFile()) ? Optional.of(Seed.fromFile(seedFile())) : Optional.empty();
  }

  void storeSecretSeed(Seed seed) throws IOException {
    Path draft = path.resolve(SECRETS).resolve("seed.tmp");
    Trees.makePrivate(Files.write(draft, new byte[0]));
    Files.write(draft, seed.bytes(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, seedFile());
  }

  Path seedFile() {
    return path.resolve(SECRETS).resolve("seed");
  }

  /**
   * The newest complete checkpoint. Each attempt has a folder of its own, and numbers its
   * checkpoints on from the one that it restored. Flink puts {@code _metadata} in place last.
   */
  Optional<Path> latestCheckpoint() throws IOException {
    Path latest = null;
    long latestNumber = -1;
    for (Path attempt : Trees.list(checkpoints())) {
      for (Path checkpoint : Trees.list(attempt)) {
        String name = checkpoint.getFileName().toString();
        long number = name.matches("chk-\\d{1,18}") ? Long.parseLong(name.substring(4)) : -1;
        if (number > latestNumber && Files.exists(checkpoint.resolve("_metadata"))) {
          latest = checkpoint;
          latestNumber = number;
        }
      }
    }
    return Optional.ofNullable(latest);
  }

  /** Deletes the other attempts. None shares files with this one, as a restore claims nothing. */
  void keepOnly(Path checkpoint) throws IOException {
    for (Path attempt : Trees.list(checkpoints())) {
      if (!checkpoint.startsWith(attempt)) {
        Trees.delete(attempt);
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  @Override
  public String toString() {
    return "--checkpoint-dir " + path;
  }
}
