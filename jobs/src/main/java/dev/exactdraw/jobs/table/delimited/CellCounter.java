package dev.exactdraw.jobs.table.delimited;

import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.raw.Limits;
import java.io.Reader;

/**
 * Stops a row of too many cells while it is being read. The parser returns only whole rows, and a
 * million short cells would fill a small heap first.
 */
final class CellCounter extends Reader {
  private final TextInput text;
  private final char delimiter;
  private final Quoting quoting;
  private boolean escaped;
  private boolean quoted;
  private boolean quoteWouldOpen = true;
  private int cells;

  CellCounter(TextInput text, char delimiter, Quoting quoting) {
    this.quoting = quoting;
    this.text = text;
    this.delimiter = delimiter;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int n = text.read(buffer, offset, length);
    for (int i = 0; i < n; i++) {
      count(buffer[offset + i]);
    }
    return n;
  }

  private void count(char c) {
    if (escaped || (c == '\\' && quoting == Quoting.BACKSLASH)) {
      escaped = !escaped;
    } else if (quoted) {
      quoted = c != '"';
    } else if (c == '\n' || c == '\r') {
      cells = 0;
      quoteWouldOpen = true;
    } else if (c == delimiter) {
      quoteWouldOpen = true;
      if (++cells > Limits.COLUMNS + TextInput.READ_AHEAD) {
        throw text.refuseRow(Limits.TOO_MANY_COLUMNS);
      }
    } else if (c == '"') {
      quoted = quoteWouldOpen && quoting != Quoting.NONE;
    } else if (!Character.isWhitespace(c)) {
      quoteWouldOpen = false;
    }
  }

  @Override
  public void close() {
    text.close();
  }
}
