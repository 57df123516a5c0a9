package dev.exactdraw.jobs.table.delimited;

import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Rows of cells with a delimiter between them, quoted as in RFC 4180. */
final class DelimitedRows implements RawRows {
  private final String file;
  private final TextInput text;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final DelimitedLayout layout;

  DelimitedRows(String file, TextInput text, DelimitedLayout layout) {
    this.file = file;
    this.text = text;
    this.layout = layout;
    CSVFormat format = layout.quoting().format(layout.delimiter());
    try {
      this.parser = format.parse(new CellCounter(text, layout.delimiter(), layout.quoting()));
    } catch (IOException e) {
      text.close();
      throw new UncheckedIOException(e);
    }
    this.records = parser.iterator();
  }

  @Override
  public @Nullable RawRow next() {
    while (true) {
      long line = parser.getCurrentLineNumber() + 1;
      text.startRow(line);
      String[] cells;
      try {
        if (!records.hasNext()) {
          return null;
        }
        cells = records.next().values();
      } catch (UncheckedIOException e) {
        if (!(e.getCause() instanceof CSVException)) {
          throw e;
        }
        throw new InputException(
            Fault.QUOTES,
            file,
            line,
            "a quote is not closed, or text follows the closing quote; a quote inside a quoted cell"
                + " is written twice (\"\"). If the file writes it \\\", give --escape backslash; if its quotes are only text, --quote none; and --delimiter sets what comes between cells");
      }
      List<String> list = Arrays.asList(cells);
      Limits.check(file, line, list);
      if (parser.getCurrentLineNumber() > line && line >= layout.firstDataLine()) {
        refuseJoinedRows(line, list);
      }
      list.replaceAll(Cells::clean);
      RawRow row = new RawRow(line, list);
      if (line >= layout.firstDataLine() && row.width() > 0) {
        return row;
      }
    }
  }

  /** Two stray quotes, such as ditto marks, make one cell of all that lies between them. */
  private void refuseJoinedRows(long line, List<String> cells) {
    char delimiter = layout.delimiter();
    List<String> lines =
        String.join(String.valueOf(delimiter), cells)
            .lines()
            .filter(part -> !part.isEmpty())
            .toList();
    boolean eachIsARow =
        lines.size() > 1
            && lines.stream()
                .allMatch(
                    part ->
                        part.chars().filter(c -> c == delimiter).count()
                            == layout.headerCells() - 1);
    if (layout.quoting() == Quoting.PRESUMED
        && layout.headerCells() > 1
        && eachIsARow
        && cells.stream().anyMatch(this::mayLieBetweenStrayQuotes)) {
      throw new InputException(
          Fault.DOUBT,
          file,
          line,
          "quotes join %s lines that would each be a row. If they are only text, such as ditto marks, give --quote none; if they enclose one cell, --quote double"
              .formatted(lines.size()));
    }
  }

  private boolean mayLieBetweenStrayQuotes(String cell) {
    if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
      return false;
    }
    String end = "[" + Pattern.quote(String.valueOf(layout.delimiter())) + "\\r\\n]";
    boolean eachIsACell = cell.matches("(?s) *+" + end + ".*" + end + " *+");
    // In prose, a space or a line break follows a comma. A doubled quote shows a writer of CSV.
    boolean prose =
        layout.delimiter() != '\t'
            && Stream.of(" ", "\r", "\n")
                .anyMatch(next -> cell.contains(layout.delimiter() + next));
    boolean meant = prose || cell.contains("\"");
    return eachIsACell || !meant;
  }

  @Override
  public void close() {
    text.close();
  }
}
