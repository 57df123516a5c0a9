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
  private final long firstLine;

  /** Reads the rows that start at or after {@code firstLine}. */
  DelimitedRows(String file, TextInput text, char delimiter, long firstLine) {
    this.file = file;
    this.text = text;
    this.firstLine = firstLine;
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try {
      this.parser = format.parse(new CellCounter(text, delimiter));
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
            Fault.BAD_ROW,
            file,
            line,
            "a quote is not closed, or text follows the closing quote; a quote inside a quoted cell"
                + " is written twice (\"\"), and --delimiter sets what comes between cells");
      }
      List<String> list = Arrays.asList(cells);
      Limits.check(file, line, list);
      list.replaceAll(Cells::clean);
      RawRow row = new RawRow(line, list);
      if (line >= firstLine && row.width() > 0) {
        return row;
      }
    }
  }

  @Override
  public void close() {
    text.close();
  }
}
