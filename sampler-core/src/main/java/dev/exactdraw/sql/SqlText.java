package dev.exactdraw.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.internal.Internal;
import java.util.Arrays;
import java.util.HexFormat;

/** Reads the engines' strings, which are bytes that need not be UTF-8. */
@Internal
public final class SqlText {
  private static final char REPLACEMENT = '\uFFFD';
  private static final int SHOWN_BYTES = 32;

  private SqlText() {}

  /** Refuses malformed text, since repairing it would give different keys one stream. */
  public static String decode(byte[] utf8) {
    String text = new String(utf8, UTF_8);
    if (text.indexOf(REPLACEMENT) >= 0 && !Arrays.equals(text.getBytes(UTF_8), utf8)) {
      throw new IllegalArgumentException(
          "The text that starts with the bytes "
              + HexFormat.of().formatHex(utf8, 0, Math.min(utf8.length, SHOWN_BYTES))
              + " is not valid UTF-8. To use it as a key, cast it to a binary type.");
    }
    return text;
  }
}
