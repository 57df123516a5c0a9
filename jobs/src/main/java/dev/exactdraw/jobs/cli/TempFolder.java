package dev.exactdraw.jobs.cli;

import dev.exactdraw.internal.Internal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A private folder in TMPDIR, which its process keeps locked. A kill releases the lock, and so the
 * next process knows the folder for a leftover, and deletes it.
 */
@Internal
public final class TempFolder implements Closeable {
  private static final String PREFIX = "exactdraw-";
  private static final String LOCK = "exactdraw.lock";
  private static final long LOW_BYTES = 64L << 20;

  /** Closing any channel to a file drops this process's lock on it, so these are never probed. */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private TempFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  private static Path root() {
    return Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
  }

  /** For a message. */
  public static String named() {
    return "TMPDIR (" + root() + ")";
  }

  /** Says that TMPDIR is full, if it nearly is. */
  public static Optional<String> shortage() {
    long free = root().toFile().getUsableSpace();
    return free < LOW_BYTES && Files.isDirectory(root())
        ? Optional.of(
            "%s has only %s kB free: make room there, or set TMPDIR to another folder"
                .formatted(named(), free >> 10))
        : Optional.empty();
  }

  public static Path pathOf(String id) {
    return root().resolve(PREFIX + id);
  }

  /** Makes the folder anew. */
  public static TempFolder create(String id) throws IOException {
    Path path = pathOf(id);
    OWN.add(path);
    Trees.delete(path);
    Trees.makePrivate(Files.createDirectory(path));
    // It gets its name only once it is locked.
    Path draft = path.resolve(LOCK + ".tmp");
    FileChannel lock =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    if (tryLock(lock)) {
      Files.move(draft, path.resolve(LOCK));
    }
    clearLeftovers(Files.getOwner(path));
    return new TempFolder(path, lock);
  }

  /** A new folder that goes when the JVM ends. */
  public static Path untilExit() throws IOException {
    TempFolder folder = create(UUID.randomUUID().toString());
    Runtime.getRuntime().addShutdownHook(new Thread(folder::closeQuietly));
    return folder.path;
  }

  private static void clearLeftovers(UserPrincipal user) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(root(), PREFIX + "*")) {
      for (Path folder : folders) {
        if (!OWN.contains(folder) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
          deleteIfAbandoned(folder, folder.resolve(LOCK), user);
        }
      }
    } catch (AccessDeniedException e) {
      // A TMPDIR that cannot be listed keeps its leftovers.
    }
  }

  /** Deletes what is this user's, if no process holds its lock. */
  static void deleteIfAbandoned(Path leftover, Path lockFile, UserPrincipal user) {
    try (FileChannel channel =
        FileChannel.open(lockFile, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      if (Files.getOwner(leftover, LinkOption.NOFOLLOW_LINKS).equals(user) && tryLock(channel)) {
        Trees.delete(leftover);
      }
    } catch (IOException e) {
      // It is not ours, or another process is deleting it.
    }
  }

  /** False also where the file system has no locks. */
  static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  private void closeQuietly() {
    try {
      close();
    } catch (IOException e) {
      // The next process deletes it.
    }
  }

  /** Deletes the folder. It may be tried again if it fails. */
  @Override
  public void close() throws IOException {
    Trees.delete(path);
    lock.close();
    OWN.remove(path);
  }
}
