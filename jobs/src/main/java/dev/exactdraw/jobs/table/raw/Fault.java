package dev.exactdraw.jobs.table.raw;

/**
 * The kinds of {@link InputException}. A kind's words are a constant, so they hold nothing of a
 * file, and they are all that is said of a secret one. Faults that would tell something of a
 * number, such as its sign or its separators, therefore share a kind.
 */
public enum Fault {
  NO_SUCH_FILE("no such file"),
  EMPTY_FOLDER("is a folder with no file to read"),
  UNLIKE_FILES("the files of a folder must have the same columns"),
  NO_PERMISSION("no permission to read it"),
  DAMAGED_GZIP("the gzip data is damaged or cut short"),
  CHANGED("changed while it was being read"),
  FOREIGN_FORMAT("is not delimited text, JSON Lines, Parquet or .xlsx; export it as one of those"),
  DAMAGED("is damaged or cut short"),
  SHEET("has no such sheet, or several; choose with --sheet"),
  QUOTES("a quote is not closed, or text follows it; see --quote and --escape"),
  DOUBT("the file can be read in two ways; see --decimal, --quote and --header-line"),
  ENCODING("this is not text in the expected encoding; see --encoding"),
  NO_HEADER("has no header row"),
  DELIMITER("the rows split as well at one delimiter as at another; choose with --delimiter"),
  REPEATED_COLUMN("a column that is used has a name that is repeated"),
  UNKNOWN_COLUMN("there is no such column"),
  PAST_A_LIMIT("a cell or a row is past the reader's limits"),
  BAD_ROW("a bad row, which is malformed or does not fit the header"),
  BAD_CELL("a bad cell"),
  BAD_COUNT("a count must be a whole number from 0 to 2^63 - 1; with separators, see --decimal"),
  REPEATED_KEY("the key is repeated");

  private final String words;

  Fault(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }
}
