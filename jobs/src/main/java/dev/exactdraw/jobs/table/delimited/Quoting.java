package dev.exactdraw.jobs.table.delimited;

import org.apache.commons.csv.CSVFormat;

/** How a cell can hold the delimiter. */
public enum Quoting {
  /** As {@link #DOUBLE}, but nobody said so: quotes that join whole rows are refused. */
  PRESUMED,
  /** In double quotes, within which one is doubled. */
  DOUBLE,
  /** The same, and a backslash escapes the next character. */
  BACKSLASH,
  /** A quote is a character like any other. */
  NONE;

  CSVFormat format(char delimiter) {
    CSVFormat.Builder format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true);
    return (this == NONE
            ? format.setQuote(null)
            : this == BACKSLASH ? format.setEscape('\\') : format)
        .get();
  }
}
