package dev.exactdraw.grammar;

/** A refusal that knows its place in the text, for a caller that shows places in its own way. */
public final class TextException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int index;
  private final String problem;

  public TextException(int index, String problem) {
    this(index, problem, "");
  }

  TextException(int index, String problem, String place) {
    super(problem + place);
    this.index = index;
    this.problem = problem;
  }

  /** Gives a place to a failure that has none yet. */
  public static TextException at(int index, RuntimeException failure) {
    return failure instanceof TextException placed
        ? placed
        : new TextException(index, String.valueOf(failure.getMessage())).causedBy(failure);
  }

  TextException causedBy(RuntimeException failure) {
    initCause(failure);
    return this;
  }

  public int index() {
    return index;
  }

  /** The message without its place. */
  public String problem() {
    return problem;
  }
}
