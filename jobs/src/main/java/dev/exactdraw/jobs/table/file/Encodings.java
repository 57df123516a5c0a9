package dev.exactdraw.jobs.table.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its bytes. */
public final class Encodings {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 4;

  /**
   * Bytes that are unlikely in Western text saved as Windows-1252, and usual in other encodings.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          String.join(
              "|",
              "[\\x81\\x8D\\x8F\\x90\\x9D]", // not assigned
              "[\\x80-\\x9F\\xA1-\\xFF]{4}", // a whole word of another script
              "[\\xC2-\\xC5][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}", // some rows in UTF-8
              "[A-Z][\\x82\\x83\\x87\\x88\\x8E\\x9F][a-z]",
              "[a-z][\\x82\\x83\\x87\\x88\\x8A\\x8C\\x8E\\x9F]", // accents of DOS and Mac Roman
              "[a-z][\\x84\\x86\\x89\\x8B\\x94\\xA1-\\xA5\\xB3\\xB9][a-z]"));

  private Encodings() {}

  /** Returns the encoding to try first: the chosen one, the one the file shows, or UTF-8. */
  public static Charset firstChoice(InputFile file, @Nullable Charset chosen) {
    String head = file.head();
    Optional<Charset> marked = byteOrderMark(head);
    Charset shown = marked.orElseGet(() -> byZeroBytes(head));
    // "UTF-16" leaves the byte order to the file.
    if (chosen == null || shown.name().startsWith(chosen.name())) {
      return shown;
    }
    if (marked.isPresent()) {
      throw new InputException(
          Fault.ENCODING,
          file.name(),
          0,
          "starts with the byte-order mark of " + shown + ", but --encoding says " + chosen);
    }
    return chosen;
  }

  public static boolean hasByteOrderMark(InputFile file) {
    return byteOrderMark(file.head()).isPresent();
  }

  private static Optional<Charset> byteOrderMark(String head) {
    for (String name : new String[] {"UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"}) {
      Charset charset = Charset.forName(name);
      if (head.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1))) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  /** Digits, delimiters and line ends all have a zero high byte in UTF-16. */
  private static Charset byZeroBytes(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= head.length() / 16 || Math.min(zeros[0], zeros[1]) > most / 4) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /** Says whether a file that is not UTF-8 reads as plausible Windows-1252 throughout. */
  public static boolean looksWestern(InputFile file) {
    try (Reader in = new InputStreamReader(file.open(null), ISO_8859_1)) {
      char[] chunk = new char[CHUNK];
      String tail = "";
      for (int n = in.read(chunk); n >= 0; n = in.read(chunk)) {
        String text = tail + new String(chunk, 0, n);
        if (text.chars().anyMatch(c -> c >= 0x80) && NOT_WESTERN.matcher(text).find()) {
          return false;
        }
        tail = text.substring(Math.max(0, text.length() - OVERLAP));
      }
      return true;
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  /** Returns the error for a file that cannot be decoded, with the first line at fault. */
  public static InputException undecodable(InputFile file, Charset charset) {
    long line = 1;
    int c;
    try (Reader in = new BufferedReader(new InputStreamReader(file.open(null), charset))) {
      int previous = 0;
      for (c = in.read(); c >= 0 && c != '\uFFFD' && c != 0; c = in.read()) {
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        previous = c;
      }
    } catch (IOException e) {
      throw file.failure(e);
    }
    return new InputException(
        Fault.ENCODING,
        file.name(),
        line,
        (c == 0 ? "a NUL character shows that " : "")
            + "this is not "
            + charset
            + " text; name the file's encoding with --encoding (such as windows-1252,"
            + " windows-1251, Shift_JIS or MacRoman), or save all of it as UTF-8");
  }
}
