package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.cli.Digests;
import dev.exactdraw.jobs.table.delimited.DelimitedLayout;
import dev.exactdraw.jobs.table.delimited.Opening;
import dev.exactdraw.jobs.table.delimited.OpeningGuess;
import dev.exactdraw.jobs.table.file.Encodings;
import dev.exactdraw.jobs.table.file.ForeignFormats;
import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.json.JsonLayout;
import dev.exactdraw.jobs.table.json.JsonRows;
import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.number.DecimalSurvey;
import dev.exactdraw.jobs.table.number.NumberStyle;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a whole file that settles how to read it. A sample would not do: the only accent or
 * decimal comma may be in the last row.
 */
final class TableSurvey {
  private final InputFile file;
  private final InputOptions options;
  private final boolean headerIsOptional;
  private final List<String> guesses = new ArrayList<>();
  private final DecimalSurvey decimals = new DecimalSurvey();
  private final MessageDigest digest = Digests.sha256();
  private long rowCount;
  private @Nullable RawRow lastRow;

  private TableSurvey(InputFile file, InputOptions options, boolean headerIsOptional) {
    this.file = file;
    this.options = options;
    this.headerIsOptional = headerIsOptional;
  }

  static Table of(
      InputFile file, InputOptions options, boolean headerIsOptional, Consumer<String> notes) {
    ForeignFormats.refuse(file);
    Charset charset = Encodings.firstChoice(file, options.encoding());
    try {
      return new TableSurvey(file, options, headerIsOptional).run(charset, notes);
    } catch (TextInput.UndecodableException e) {
      boolean settled =
          options.encoding() != null
              || !charset.equals(StandardCharsets.UTF_8)
              || Encodings.hasByteOrderMark(file);
      if (settled || !Encodings.looksWestern(file)) {
        throw Encodings.undecodable(file, charset);
      }
    }
    try {
      return new TableSurvey(file, options, headerIsOptional).run(Encodings.WINDOWS_1252, notes);
    } catch (TextInput.UndecodableException e) {
      throw Encodings.undecodable(file, charset);
    }
  }

  private Table run(Charset charset, Consumer<String> notes) {
    if (options.encoding() == null && !charset.equals(StandardCharsets.UTF_8)) {
      guesses.add(charset + " text (--encoding)");
    }
    OpeningGuess guess = new OpeningGuess(file, charset);
    Table table =
        options.delimiter() == null && guess.isJsonLines()
            ? jsonLines(charset)
            : delimited(
                charset, guess.settle(options.delimiter(), options.headerLine(), guesses::add));
    if (rowCount > 1 && lastRow != null && lastRow.cells().stream().anyMatch(Cells::namesTotal)) {
      guesses.add("what may be a row of totals on line " + lastRow.line() + "; it is read as data");
    }
    guesses.forEach(found -> notes.accept(file.name() + ": found " + found));
    return table;
  }

  private Table jsonLines(Charset charset) {
    guesses.add("JSON Lines");
    JsonLayout layout = new JsonLayout(charset.name());
    try (JsonRows rows = layout.open(file, digest)) {
      RawRow first = rows.next();
      for (RawRow row = first; row != null; row = rows.next()) {
        add(row, row.fault() == null);
      }
      int columns = rows.names().size();
      if (columns == 0 && first != null && first.fault() != null) {
        throw new InputException(Fault.BAD_ROW, file.name(), first.line(), first.fault());
      }
      return table(
          layout,
          new Header(file.name(), 0, rows.names()),
          new RowShape(0, columns, columns),
          /* semicolons= */ false);
    }
  }

  private Table delimited(Charset charset, Opening opening) {
    RawRow first = opening.headerRow();
    int columns = first.width();
    List<String> names = first.cells().subList(0, columns);
    boolean unnamed = headerIsOptional && names.stream().allMatch(TableSurvey::isValue);
    Header header =
        unnamed
            ? new Header(file.name(), 0, defaultNames(columns))
            : new Header(file.name(), first.line(), names);
    Layout layout =
        new DelimitedLayout(charset.name(), opening.delimiter(), first.line() + (unnamed ? 0 : 1));

    RowShape padded = new RowShape(columns, columns, Limits.COLUMNS);
    boolean lastIsOptional = false;
    try (RawRows rows = layout.open(file, digest)) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        add(row, padded.fault(row) == null);
        lastIsOptional |= row.cells().size() == first.cells().size() && row.width() < columns;
      }
    }
    // Where the last column may be empty, an extra empty cell can mean that an unquoted delimiter
    // has pushed the other cells along.
    return table(
        layout,
        header,
        lastIsOptional ? new RowShape(columns, columns, first.cells().size()) : padded,
        opening.delimiter() == ';');
  }

  /** Other programs print values that are not numbers, and those must not pass for a header. */
  private static boolean isValue(String cell) {
    return DecimalMark.isNumber(cell) || cell.matches("(?i)[-+]?(nan|na|null|inf|infinity)");
  }

  private static List<String> defaultNames(int columns) {
    return IntStream.rangeClosed(1, columns)
        .mapToObj(i -> i == 1 ? "value" : "column " + i)
        .toList();
  }

  private void add(RawRow row, boolean wellFormed) {
    rowCount++;
    lastRow = row;
    if (wellFormed && options.decimal() == null) {
      decimals.add(row);
    }
  }

  private Table table(Layout layout, Header header, RowShape shape, boolean semicolons) {
    DecimalMark chosen = options.decimal();
    List<NumberStyle> styles =
        chosen == null
            ? decimals.settle(header.names(), semicolons, guesses::add)
            : Collections.nCopies(header.names().size(), NumberStyle.certain(chosen));
    String contentHash = HexFormat.of().formatHex(digest.digest());
    return new Table(file, layout, header, shape, styles, rowCount, contentHash);
  }
}
