package dev.exactdraw.jobs.table.raw;

import java.util.List;

/**
 * A fault in an input table, which its owner can put right. The message may quote the file; the
 * fields that {@link #withoutCells} uses never do.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 2;

  private final Fault fault;
  private final String file;
  private final long line;
  private final String[] columns;
  private final long earlierLine;
  private final String place;
  private final String problem;

  /** A fault of a whole file, of which its kind says all. */
  public InputException(Fault fault, String file) {
    this(fault, file, 0, fault.words());
  }

  /** A fault at a line, or of the whole file if that is 0. */
  public InputException(Fault fault, String file, long line, String problem) {
    this(fault, file, line, List.of(), 0, "", problem);
  }

  /**
   * A fault in some columns.
   *
   * @param columns only names that the command asked for, as a header that is missing is data
   * @param earlierLine the line that this one conflicts with, or 0
   * @param cells the place within the line, in words, or nothing
   */
  public InputException(
      Fault fault,
      String file,
      long line,
      List<String> columns,
      long earlierLine,
      String cells,
      String problem) {
    super(
        file
            + (line > 0 ? ", line " + line : "")
            + (cells.isEmpty() ? ": " : ", " + cells + ": ")
            + problem);
    this.fault = fault;
    this.file = file;
    this.line = line;
    this.columns = columns.toArray(String[]::new);
    this.earlierLine = earlierLine;
    this.place = cells;
    this.problem = problem;
  }

  /** The same fault, with advice after it. */
  public InputException withAdvice(String advice) {
    return new InputException(
        fault, file, line, List.of(columns), earlierLine, place, problem + "; " + advice);
  }

  /** Returns the kind of fault. */
  public Fault fault() {
    return fault;
  }

  /** Returns the line of the fault, from 1, or 0 if it concerns the whole file. */
  public long line() {
    return line;
  }

  /** Returns the message without the file and the line. */
  public String reason() {
    return place.isEmpty() ? problem : place + ": " + problem;
  }

  /** Returns the error for a secret file. It has only the place and the kind, and no cause. */
  public IllegalArgumentException withoutCells() {
    if (fault == Fault.UNKNOWN_COLUMN) {
      return new IllegalArgumentException("the input has no column " + Cells.shown(columns[0]));
    }
    if (line == 0) {
      return new IllegalArgumentException(file + ": " + fault.words());
    }
    return new IllegalArgumentException(
        "the input, line "
            + line
            + (columns.length == 0 ? "" : ", column " + Cells.listed(List.of(columns)))
            + ": "
            + fault.words()
            + (earlierLine > 0 ? " from line " + earlierLine : "")
            + ". More is not shown, as the input is secret");
  }
}
