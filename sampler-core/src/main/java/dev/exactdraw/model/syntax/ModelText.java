package dev.exactdraw.model.syntax;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.internal.UndecidedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** A model's text, with the name of its file for messages. Every line ends in a line feed. */
public record ModelText(String name, String text) implements Serializable {
  private static final int MOST_BYTES = 4 * Limits.MODEL_LENGTH;
  private static final int SHOWN_CHARACTERS = 120;

  public static ModelText of(String name, String typed) {
    if (typed.length() > Limits.MODEL_LENGTH) {
      throw new IllegalArgumentException(
          name + " is past the limit for a model, " + Limits.MODEL_LENGTH + " characters");
    }
    String text = typed.startsWith("\ufeff") ? typed.substring(1) : typed;
    return new ModelText(name, text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  public static ModelText read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    }
    ModelText read = of(file.toString(), new String(bytes, encoding(bytes)));
    // A comment may be in any encoding, since it changes no value.
    for (MatchResult token : Tokens.of(read.text)) {
      int bad = token.group().indexOf('\ufffd');
      if (bad >= 0) {
        throw read.refusal(
            new TextException(
                token.start() + bad, "this is not UTF-8 or UTF-16: save the model as UTF-8"));
      }
    }
    return read;
  }

  /** Without a byte-order mark, UTF-16 shows in the zero byte of its first character. */
  private static Charset encoding(byte[] bytes) {
    int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
    int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
    if (first == 0 || (first == 0xfe && second == 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    return second == 0 || (first == 0xff && second == 0xfe)
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  public IllegalArgumentException refusal(TextException mistake) {
    return new IllegalArgumentException(describe(mistake), mistake);
  }

  /** The file, the line and the problem; then that line, and a mark under the place. */
  public String describe(TextException mistake) {
    // What is missing at the very end is shown after the last line that holds something.
    int at = Math.min(mistake.index(), text.stripTrailing().length());
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    int from = Math.max(start, Math.min(at - SHOWN_CHARACTERS / 2, end - SHOWN_CHARACTERS));
    String shown = text.substring(from, Math.min(end, from + SHOWN_CHARACTERS));
    return "%s, line %s: %s%s\n    %s\n    %s^"
        .formatted(
            name,
            1 + text.chars().limit(at).filter(c -> c == '\n').count(),
            mistake.problem(),
            isUndecided(mistake) ? ". To settle it, assign the number to a variable first" : "",
            shown.replaceAll("[\\p{Cc}\\p{Cf}]", " "),
            " ".repeat(text.codePointCount(from, at)));
  }

  private static boolean isUndecided(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof UndecidedException || isUndecided(failure.getCause()));
  }
}
