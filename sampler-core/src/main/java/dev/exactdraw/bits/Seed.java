package dev.exactdraw.bits;

import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** The byte string that every seeded stream starts from. It never shows in a message. */
public final class Seed implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LEAST_FILE_BYTES = 16;
  private static final int MOST_FILE_BYTES = 1 << 16;

  private final byte[] bytes;

  private Seed(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The 8 big-endian bytes of {@code seed}. It can be guessed, so it keeps nothing secret. */
  public static Seed of(long seed) {
    return new Seed(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
  }

  public static Seed of(byte[] bytes) {
    if (bytes.length == 0) {
      throw new IllegalArgumentException("a seed must have at least 1 byte, but is empty");
    }
    return new Seed(bytes.clone());
  }

  /** All the raw bytes of a file, of which there must be from 16 to 65,536. */
  public static Seed fromFile(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_FILE_BYTES + 1);
      if (bytes.length < LEAST_FILE_BYTES || bytes.length > MOST_FILE_BYTES) {
        throw new IllegalArgumentException(
            "the seed file %s must hold from %s to %s bytes, but holds %s"
                .formatted(
                    file,
                    LEAST_FILE_BYTES,
                    MOST_FILE_BYTES,
                    bytes.length > MOST_FILE_BYTES ? "more" : bytes.length));
      }
      return new Seed(bytes);
    }
  }

  /** A fresh secret of 32 bytes. */
  public static Seed random() {
    byte[] bytes = new byte[32];
    new SecureRandom().nextBytes(bytes);
    return new Seed(bytes);
  }

  @Internal
  public byte[] bytes() {
    return bytes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Seed seed && MessageDigest.isEqual(bytes, seed.bytes);
  }

  /** Only the length: a hash of the bytes would leak them. */
  @Override
  public int hashCode() {
    return bytes.length;
  }

  @Override
  public String toString() {
    return "Seed(hidden)";
  }
}
