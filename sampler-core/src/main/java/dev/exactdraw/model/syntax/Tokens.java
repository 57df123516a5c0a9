package dev.exactdraw.model.syntax;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A model's words and signs, without its comments and spacing. Checkpoints store statements in this
 * form and compare them, so it must never change.
 */
public final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\n]*+|(?:\"[^\"\\n]*+\")++|\\{[^}\\n]*+}?"
              + "|(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+"
              + "|[\\p{L}_][\\p{L}\\p{Nd}_]*+|[<>=!]=|->|[^\\p{javaWhitespace}\\p{Z}]");

  private Tokens() {}

  static List<MatchResult> of(String text) {
    return TOKEN.matcher(text).results().filter(token -> !token.group().startsWith("#")).toList();
  }

  /** The text with one space between any two tokens, but none inside brackets or before commas. */
  public static String respaced(String text) {
    StringBuilder line = new StringBuilder();
    String last = "(";
    for (MatchResult found : of(text)) {
      String token = found.group();
      boolean call = token.equals("(") && Character.isLetter(last.charAt(0));
      line.append(last.equals("(") || call || "),;:".contains(token) ? "" : " ");
      line.append(
          token.length() > 2 && token.startsWith("{")
              ? "{" + token.substring(1, token.length() - 1).strip() + "}"
              : token);
      last = token;
    }
    return line.toString();
  }
}
