package dev.exactdraw.jobs.csv;

/** A fault in an input table, which its owner can put right. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final long line;
  private final String reason;

  InputException(String file, String problem) {
    this(file, 0, problem);
  }

  InputException(String file, long line, String problem) {
    this(file, line, "", problem);
  }

  InputException(String file, long line, String cells, String problem) {
    super(
        file
            + (line > 0 ? ", line " + line : "")
            + (cells.isEmpty() ? "" : ", " + cells)
            + ": "
            + problem);
    this.line = line;
    this.reason = cells.isEmpty() ? problem : cells + ": " + problem;
  }

  /** Returns the line of the fault, from 1, or 0 if it concerns the whole file. */
  public long line() {
    return line;
  }

  /** Returns the message without the file and the line. */
  public String reason() {
    return reason;
  }
}
