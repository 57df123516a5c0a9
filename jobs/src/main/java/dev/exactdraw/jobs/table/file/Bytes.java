package dev.exactdraw.jobs.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The stored bytes of a file, on any file system. Every task of a job must be able to open them.
 */
public interface Bytes extends Serializable {
  InputStream openAt(long position) throws IOException;

  long length() throws IOException;

  /** Where it is and when it was changed, which tells nothing of the content. */
  String stamp() throws IOException;

  default Optional<Path> localPath() {
    return Optional.empty();
  }

  /** A file of this machine, by its absolute path. */
  record Local(String path) implements Bytes {
    @Override
    public InputStream openAt(long position) throws IOException {
      SeekableByteChannel channel = Files.newByteChannel(Path.of(path));
      return Channels.newInputStream(channel.position(position));
    }

    @Override
    public long length() throws IOException {
      return Files.size(Path.of(path));
    }

    @Override
    public String stamp() throws IOException {
      return Path.of(path).normalize() + " " + Files.getLastModifiedTime(Path.of(path));
    }

    @Override
    public Optional<Path> localPath() {
      return Optional.of(Path.of(path));
    }
  }
}
