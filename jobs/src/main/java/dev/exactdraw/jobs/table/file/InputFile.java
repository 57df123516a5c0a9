package dev.exactdraw.jobs.table.file;

import dev.exactdraw.jobs.cli.TempFolder;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an input, which can be read any number of times.
 *
 * @param name what messages call it
 */
public record InputFile(String name, Bytes bytes) implements Serializable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int HEAD_BYTES = 4096;
  private static final int MAX_BYTES_PER_CHARACTER = 4;

  /** Finds a file, or standard input for {@code -}. What can be read only once is copied. */
  public static InputFile of(String input) {
    if (input.equals("-")) {
      return copyOf("standard input", System.in);
    }
    Path path = Path.of(input).toAbsolutePath();

    InputFile file = new InputFile(input, new Bytes.Local(path.toString()));
    if (Files.isRegularFile(path)) {
      return file;
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return copyOf(input, pipe);
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  private static InputFile copyOf(String name, InputStream once) {
    try {
      Path copy = TempFolder.untilExit().resolve("input");
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[BUFFER_BYTES];
        long line = 1;
        long lineBytes = 0;
        for (int n = once.read(buffer); n >= 0; n = once.read(buffer)) {
          for (int i = 0; i < n; i++) {
            line += buffer[i] == '\n' ? 1 : 0;
            lineBytes = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : lineBytes + 1;
          }
          // An endless line would otherwise fill the disk before any row is looked at.
          if (lineBytes > (long) MAX_BYTES_PER_CHARACTER * Limits.ROW_CHARACTERS) {
            throw new InputException(Fault.PAST_A_LIMIT, name, line, Limits.ROW_TOO_LONG);
          }
          out.write(buffer, 0, n);
        }
      }
      return new InputFile(name, new Bytes.Local(copy.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot copy " + name + " to " + TempFolder.named(), e);
    }
  }

  /** Opens the content, unpacked if it is gzip, and feeds what is read to the digest if given. */
  InputStream open(@Nullable MessageDigest digest) throws IOException {
    InputStream in = new BufferedInputStream(bytes.openAt(0), BUFFER_BYTES);
    try {
      in.mark(2);
      boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      InputStream content = gzip ? new GZIPInputStream(in, BUFFER_BYTES) : in;
      return digest == null ? content : new DigestInputStream(content, digest);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the first bytes of the content, one character for each. */
  public String head() {
    try (InputStream in = open(null)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** For a format that is not read from start to end. */
  public void feed(@Nullable MessageDigest digest) {
    if (digest != null) {
      try (InputStream in = open(digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  /** Words an I/O fault, as an input error where the file's owner can put it right. */
  public RuntimeException failure(IOException e) {
    if (e instanceof NoSuchFileException || e instanceof FileNotFoundException) {
      return new InputException(Fault.NO_SUCH_FILE, name);
    }
    if (e instanceof AccessDeniedException) {
      return new InputException(Fault.NO_PERMISSION, name);
    }
    if (e instanceof ZipException || e instanceof EOFException) {
      return new InputException(Fault.DAMAGED_GZIP, name);
    }
    return new UncheckedIOException("cannot read " + name + ": " + e.getMessage(), e);
  }
}
