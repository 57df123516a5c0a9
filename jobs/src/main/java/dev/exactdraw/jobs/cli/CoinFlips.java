package dev.exactdraw.jobs.cli;

import dev.exactdraw.internal.Excerpt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns of {@code uniform(0.0, 1.0)}, which gives integers, and must go on doing so. */
public final class CoinFlips {
  private static final Pattern WITH_A_POINT =
      Pattern.compile(
          "(?i)(?<!\\w)uniform\\s{0,9}\\([^()\"\\n]{0,200}?(\\d\\.|\\.\\d)[^()\"\\n]{0,200}+\\)");

  private CoinFlips() {}

  /** Returns whether the text has such a law. */
  public static boolean warn(String text, Consumer<String> notes) {
    Matcher call = WITH_A_POINT.matcher(text);
    boolean found = call.find();
    if (found) {
      notes.accept(
          "Warning: "
              + Excerpt.of(call.group())
              + " gives only integers, with both ends included. For real numbers, write uniform_real.");
    }
    return found;
  }
}
