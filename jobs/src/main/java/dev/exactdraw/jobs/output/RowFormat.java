package dev.exactdraw.jobs.output;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.jobs.table.number.DecimalMark;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * Writes output rows. Cells are quoted as in RFC 4180, and only where they must be.
 *
 * @param delimiter what comes between cells
 * @param raw whether to leave text that a spreadsheet would run as a formula as it is, instead of
 *     putting an apostrophe before it
 */
public record RowFormat(char delimiter, boolean raw) implements Serializable {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  /** A drawn value may be longer than any number that the reader takes. */
  private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?");

  /** Returns the format for an output name: tabs for {@code .tsv}, otherwise commas. */
  public static RowFormat forOutput(String outputName, boolean raw) {
    return new RowFormat(outputName.toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',', raw);
  }

  /** Returns the cells as one row, without a line end. */
  public String line(String... cells) {
    return line(Arrays.asList(cells));
  }

  /** Returns the cells as one row, without a line end. */
  public String line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      if (i > 0) {
        line.append(delimiter);
      }
      String cell = !raw && isFormula(cells.get(i)) ? "'" + cells.get(i) : cells.get(i);
      if (needsQuotes(cell)) {
        line.append('"').append(cell.replace("\"", "\"\"")).append('"');
      } else {
        line.append(cell);
      }
    }
    return line.toString();
  }

  /** Returns a drawn value as a cell. Only a label can need quotes or an apostrophe. */
  public String drawn(Distribution law, String text) {
    return law.labels().isEmpty() ? text : line(text);
  }

  /** Returns the cells of each row in a text of such lines, as they were written. */
  public Stream<List<String>> parse(Reader rows) throws IOException {
    CSVFormat csv = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
    return csv.parse(rows).stream().map(CSVRecord::toList);
  }

  /** The same, for a text of whole rows that is at hand. */
  List<List<String>> split(String rows) throws IOException {
    if (rows.indexOf('"') >= 0) {
      return parse(new StringReader(rows)).toList();
    }
    String between = delimiter == '\t' ? "\t" : ",";
    return rows.lines().map(line -> List.of(line.split(between, -1))).toList();
  }

  /** Counts the cells of such a text that have an apostrophe before what would be a formula. */
  int countGuarded(String rows) {
    int count = 0;
    if (!raw && rows.indexOf('\'') >= 0) {
      boolean quoted = false;
      boolean atStart = true;
      for (int i = 0; i + 1 < rows.length(); i++) {
        char c = rows.charAt(i);
        count += atStart && c == '\'' && FORMULA_STARTS.indexOf(rows.charAt(i + 1)) >= 0 ? 1 : 0;
        quoted ^= c == '"';
        atStart = (c == '"' && atStart && quoted) || (!quoted && (c == delimiter || c == '\n'));
      }
    }
    return count;
  }

  private static boolean isFormula(String cell) {
    return cell.length() > 1
        && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0
        && !DecimalMark.isNumber(cell)
        && !LONG_NUMBER.matcher(cell).matches();
  }

  private boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == delimiter || c == '"' || c == '\n' || c == '\r') {
        return true;
      }
    }
    return false;
  }
}
