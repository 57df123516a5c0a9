package dev.exactdraw.jobs.cli;

import dev.exactdraw.internal.Internal;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A file that is put in place only when complete. Until then, an older one stays as it was. */
@Internal
public final class AtomicFile implements AutoCloseable {
  private static final String DRAFTS = ".exactdraw-*.tmp";
  private static final Duration LEAST_AGE = Duration.ofSeconds(2);

  /** Closing any channel to a file drops this process's lock on it, so these are never probed. */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  private final Path target;

  /** Null for a device or a named pipe, which must be written to rather than replaced. */
  private final @Nullable Path draft;

  private final FileOutputStream file;
  private final OutputStream buffered;

  private AtomicFile(Path target, @Nullable Path draft) throws IOException {
    this.target = target;
    this.draft = draft;
    File written = Objects.requireNonNullElse(draft, target).toFile();
    this.file = new FileOutputStream(written);
    this.buffered = new BufferedOutputStream(file, 1 << 16);
    if (draft != null) {
      written.deleteOnExit();
      OWN.add(draft);
      TempFolder.tryLock(file.getChannel());
      clearAbandoned(Objects.requireNonNull(draft.getParent()), Files.getOwner(draft));
      var older = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (older != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, older.readAttributes().permissions());
      }
    }
  }

  /** Starts the file that {@code option} names. */
  public static AtomicFile create(String option, Path name) {
    try {
      Path target = name.toAbsolutePath();
      if (Files.isDirectory(target)) {
        throw new IllegalArgumentException(option + " " + name + " is a folder, not a file");
      } else if (isDevice(target)) {
        return new AtomicFile(target, null);
      } else if (Files.exists(target)) {
        target = target.toRealPath();
      }
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        throw new IllegalArgumentException(option + " " + name + ": there is no folder " + folder);
      }
      return new AtomicFile(target, folder.resolve(".exactdraw-" + UUID.randomUUID() + ".tmp"));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + option + " " + name, e);
    }
  }

  /** Fails now, rather than after a long run, if the file could not be written. */
  public static void check(String option, Path name) {
    if (!isDevice(name)) {
      create(option, name).close();
    }
  }

  /** A draft is locked just after it is made, and stays so while its process lives. */
  private static void clearAbandoned(Path folder, UserPrincipal user) {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFTS)) {
      for (Path draft : drafts) {
        long age = System.currentTimeMillis() - draft.toFile().lastModified();
        if (!OWN.contains(draft) && age > LEAST_AGE.toMillis()) {
          TempFolder.deleteIfAbandoned(draft, draft, user);
        }
      }
    } catch (IOException e) {
      // A folder that cannot be listed keeps them.
    }
  }

  private static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /** Shuts other users out, before anything is written. */
  public void makePrivate() throws IOException {
    if (draft != null) {
      Trees.makePrivate(draft);
    }
  }

  /** Deletes the drafts that killed processes left in a folder, to which no other is writing. */
  public static void deleteDrafts(Path folder) throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFTS)) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Where to write. Flush what is wrapped around it before {@link #commit}, but leave it open. */
  public OutputStream stream() {
    return buffered;
  }

  /** Puts the file in place. */
  public void commit() {
    try {
      buffered.flush();
      if (draft != null) {
        file.getFD().sync();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + target, e);
    }
  }

  /** Drops what was written, unless it was committed. */
  @Override
  public void close() {
    try {
      file.close();
      if (draft != null) {
        Files.deleteIfExists(draft);
        OWN.remove(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot close " + target, e);
    }
  }
}
