package dev.exactdraw.jobs.table.file;

import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** A file's characters: strictly decoded, without a byte-order mark, and never an endless row. */
public final class TextInput extends Reader {
  /** More than any parser above reads ahead. */
  public static final int READ_AHEAD = 1 << 15;

  /** Bytes that are not text in the encoding being tried. */
  public static final class UndecodableException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final InputFile file;
  private final Reader in;
  private boolean started;
  private long rowLine = 1;
  private long rowCharacters;

  public TextInput(InputFile file, Charset charset, @Nullable MessageDigest digest) {
    this.file = file;
    try {
      this.in = new InputStreamReader(file.open(digest), charset.newDecoder());
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  /** Starts counting the length of the row that begins at a line. */
  public void startRow(long line) {
    rowLine = line;
    rowCharacters = 0;
  }

  public InputException refuseRow(String problem) {
    return new InputException(Fault.PAST_A_LIMIT, file.name(), rowLine, problem);
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int n;
    try {
      n = in.read(buffer, offset, length);
    } catch (CharacterCodingException e) {
      throw new UndecodableException();
    } catch (IOException e) {
      throw file.failure(e);
    }
    for (int i = 0; i < n; i++) {
      if (buffer[offset + i] == 0) {
        throw new UndecodableException();
      }
    }
    rowCharacters += Math.max(n, 0);
    if (rowCharacters > Limits.ROW_CHARACTERS + READ_AHEAD) {
      throw refuseRow(Limits.ROW_TOO_LONG);
    }
    if (!started && n > 0) {
      started = true;
      if (buffer[offset] == '\uFEFF') {
        System.arraycopy(buffer, offset + 1, buffer, offset, n - 1);
        return n > 1 ? n - 1 : read(buffer, offset, length);
      }
    }
    return n;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }
}
