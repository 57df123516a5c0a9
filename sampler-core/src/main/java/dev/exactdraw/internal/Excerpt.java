package dev.exactdraw.internal;

/** Shortens users' text for a message. */
public final class Excerpt {
  private static final int LENGTH = 80;

  private Excerpt() {}

  public static String of(Object value) {
    return around(value.toString(), 0);
  }

  /** Returns the part of {@code text} near {@code index}, on one line. */
  public static String around(String text, int index) {
    int start = Math.max(0, Math.min(index - LENGTH / 2, text.length() - LENGTH));
    int end = Math.min(text.length(), start + LENGTH);
    return (start > 0 ? "..." : "")
        + text.substring(start, end).replaceAll("\\p{Cntrl}", " ")
        + (end < text.length() ? "..." : "");
  }
}
