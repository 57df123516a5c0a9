package dev.exactdraw.internal;

/** A comparison or a rounding that no enclosure within the limit decides. */
public final class UndecidedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public UndecidedException(String question) {
    super(
        "cannot decide %s: that is still open at %s bits"
            .formatted(question, Limits.COMPARISON_BITS));
  }
}
