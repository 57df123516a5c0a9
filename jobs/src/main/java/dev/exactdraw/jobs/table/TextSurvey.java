package dev.exactdraw.jobs.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.table.delimited.DelimitedLayout;
import dev.exactdraw.jobs.table.delimited.Opening;
import dev.exactdraw.jobs.table.delimited.OpeningGuess;
import dev.exactdraw.jobs.table.delimited.Quoting;
import dev.exactdraw.jobs.table.file.Encodings;
import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.json.JsonLayout;
import dev.exactdraw.jobs.table.json.JsonRows;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** Settles how a file of delimited text or JSON Lines is read. */
final class TextSurvey {
  private final InputFile file;
  private final InputOptions options;
  private final boolean headerIsOptional;

  /** The columns of the earlier files of its folder. */
  private final List<String> known;

  /** Whether a cell in quotes, or a bad row, was seen in the last reading. */
  private boolean irregular;

  TextSurvey(InputFile file, InputOptions options, boolean headerIsOptional, List<String> known) {
    this.file = file;
    this.options = options;
    this.headerIsOptional = headerIsOptional;
    this.known = known;
  }

  static Header headerOfParts(InputFile file) {
    try (RawRows rows = layoutOfParts().open(file, null)) {
      RawRow names = rows.next();
      if (names == null) {
        throw new InputException(Fault.NO_HEADER, file.name());
      }
      return new Header(file.name(), 0, names.cells());
    } catch (TextInput.UndecodableException e) {
      throw Encodings.undecodable(file, UTF_8);
    }
  }

  /** For a part that a job wrote, of which nothing has to be guessed. */
  static RowSurvey.Surveyed ofPart(RowSurvey survey, Header header) {
    int columns = header.names().size();
    RowShape shape = new RowShape(columns, columns, columns);
    try (RawRows rows = layoutOfParts().open(survey.file(), survey.digest())) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        survey.add(row, shape.fault(row) == null);
      }
    } catch (TextInput.UndecodableException e) {
      throw Encodings.undecodable(survey.file(), UTF_8);
    }
    return survey.result(layoutOfParts(), header, shape, false);
  }

  private static Layout layoutOfParts() {
    return new DelimitedLayout(UTF_8.name(), ',', Quoting.DOUBLE, 1, 0);
  }

  RowSurvey.Surveyed run() {
    Charset charset = Encodings.firstChoice(file, options.encoding());
    try {
      return inEncoding(charset);
    } catch (TextInput.UndecodableException e) {
      boolean settled =
          options.encoding() != null || !charset.equals(UTF_8) || Encodings.hasByteOrderMark(file);
      if (settled || !Encodings.looksWestern(file)) {
        throw Encodings.undecodable(file, charset);
      }
    }
    try {
      return inEncoding(Encodings.WINDOWS_1252);
    } catch (TextInput.UndecodableException e) {
      throw Encodings.undecodable(file, charset);
    }
  }

  private RowSurvey.Surveyed inEncoding(Charset charset) {
    try {
      return read(charset, options.quoting());
    } catch (InputException e) {
      if (e.fault() != Fault.QUOTES || options.quoting() != Quoting.PRESUMED) {
        throw e;
      }
      return asUnquotedTabs(charset).orElseThrow(() -> e);
    }
  }

  /**
   * Many programs write tabs with no quoting. That is taken if nothing in the file speaks against
   * it.
   */
  private Optional<RowSurvey.Surveyed> asUnquotedTabs(Charset charset) {
    try {
      irregular = false;
      RowSurvey.Surveyed plain = read(charset, Quoting.NONE);
      plain.guesses().add("quotes that are only text (--quote)");
      boolean tabs =
          plain.part().layout() instanceof DelimitedLayout layout && layout.delimiter() == '\t';
      return tabs && !irregular ? Optional.of(plain) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private RowSurvey.Surveyed read(Charset charset, Quoting quoting) {
    RowSurvey survey = new RowSurvey(file);
    if (options.encoding() == null && !charset.equals(UTF_8)) {
      survey.guess(charset + " text (--encoding)");
    }
    OpeningGuess guess = new OpeningGuess(file, charset);
    if (options.delimiter() == null && guess.isJsonLines()) {
      return jsonLines(survey, charset);
    }
    Opening opening =
        guess.settle(
            options.delimiter(), quoting, options.headerLine(), options.hasHeader(), survey::guess);
    if (options.headerLine() == null && !options.asFirstRelease()) {
      guess.refuseIfOneColumn(opening);
    }
    return delimited(survey, charset, quoting, opening);
  }

  private RowSurvey.Surveyed jsonLines(RowSurvey survey, Charset charset) {
    survey.guess("JSON Lines");
    JsonLayout layout = new JsonLayout(charset.name(), known, !options.asFirstRelease());
    try (JsonRows rows = layout.open(file, survey.digest())) {
      RawRow first = rows.next();
      for (RawRow row = first; row != null; row = rows.next()) {
        survey.add(row, row.fault() == null);
      }
      int columns = rows.names().size();
      if (columns == 0 && first != null && first.fault() != null) {
        throw new InputException(Fault.BAD_ROW, file.name(), first.line(), first.fault());
      }

      return survey.result(
          layout,
          new Header(file.name(), 0, rows.names()),
          new RowShape(0, columns, columns),
          false);
    }
  }

  private RowSurvey.Surveyed delimited(
      RowSurvey survey, Charset charset, Quoting quoting, Opening opening) {
    RawRow first = opening.headerRow();
    List<String> given = options.namesFor(first, headerIsOptional);
    int cells = first.cells().size();
    int named = first.width();
    Layout layout =
        new DelimitedLayout(
            charset.name(),
            opening.delimiter(),
            quoting,
            first.line() + (given == null ? 1 : 0),
            cells);
    RowShape padded = new RowShape(named, named, Limits.COLUMNS);
    // The header's empty cells at its end are columns only if something stands under them.
    int columns = named;
    boolean lastIsOptional = false;
    try (RawRows rows = layout.open(file, survey.digest())) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        boolean asLong =
            row.cells().size() == cells && !(options.asFirstRelease() && row.width() > named);
        boolean wellFormed = asLong || padded.fault(row) == null;
        survey.add(row, wellFormed);
        columns = asLong ? Math.max(columns, row.width()) : columns;
        lastIsOptional |= asLong && row.width() < named;
        irregular |=
            quoting == Quoting.NONE
                && (!wellFormed || row.cells().stream().anyMatch(TextSurvey::isQuoted));
      }
    }
    if (given == null) {
      survey.checkHeader(first);
    }
    Header header =
        new Header(
            file.name(),
            given == null ? first.line() : 0,
            (given == null ? first.cells() : given).subList(0, columns));
    // Where the last column may be empty, an extra empty cell can mean that an unquoted delimiter
    // has pushed the other cells along.
    RowShape shape =
        lastIsOptional || columns > named ? new RowShape(named, columns, cells) : padded;
    return survey.result(layout, header, shape, opening.delimiter() == ';');
  }

  private static boolean isQuoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
  }
}
