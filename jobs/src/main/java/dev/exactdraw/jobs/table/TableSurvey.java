package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.file.ForeignFormats;
import dev.exactdraw.jobs.table.file.Input;
import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.header.Titles;
import dev.exactdraw.jobs.table.json.JsonLayout;
import dev.exactdraw.jobs.table.number.DecimalSurvey;
import dev.exactdraw.jobs.table.parquet.ParquetLayout;
import dev.exactdraw.jobs.table.parquet.ParquetRows;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import dev.exactdraw.jobs.table.workbook.SheetLayout;
import dev.exactdraw.jobs.table.workbook.Workbook;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One pass over a whole input that settles how to read it. A sample would not do: the only accent
 * or decimal comma may be in the last row.
 */
final class TableSurvey {
  private final InputOptions options;
  private final boolean headerIsOptional;
  private final List<RowSurvey.Surveyed> files = new ArrayList<>();
  private final DecimalSurvey decimals = new DecimalSurvey();

  TableSurvey(InputOptions options, boolean headerIsOptional) {
    this.options = options;
    this.headerIsOptional = headerIsOptional;
  }

  Table run(Input input, Consumer<String> notes) {
    Header ofParts = input.header() == null ? null : TextSurvey.headerOfParts(input.header());
    for (InputFile file : input.files()) {
      add(ofParts == null ? survey(file) : TextSurvey.ofPart(new RowSurvey(file), ofParts));
    }
    Header header = ofParts != null ? ofParts : files.get(files.size() - 1).header();
    Set<String> said = new HashSet<>();
    for (RowSurvey.Surveyed file : files) {
      file.guesses().stream()
          .filter(said::add)
          .forEach(found -> notes.accept(file.part().file().name() + ": found " + found));
    }
    boolean semicolons = files.stream().anyMatch(RowSurvey.Surveyed::semicolons);
    DecimalSurvey.Styles numbers =
        decimals.settle(
            header.names(),
            semicolons,
            options.decimal(),
            options.asFirstRelease(),
            found -> notes.accept(input.name() + ": found " + found));
    return new Table(
        input.name(), files.stream().map(RowSurvey.Surveyed::part).toList(), header, numbers);
  }

  private RowSurvey.Surveyed survey(InputFile file) {
    if (Workbook.isOne(file)) {
      return workbook(new RowSurvey(file));
    }
    if (options.sheet() != null) {
      throw new InputException(
          Fault.SHEET, file.name(), 0, "--sheet is given, but this is no .xlsx workbook");
    }
    if (ParquetLayout.isOne(file)) {
      return parquet(new RowSurvey(file));
    }
    ForeignFormats.refuse(file);
    List<String> known = files.isEmpty() ? List.of() : files.get(files.size() - 1).header().names();

    return new TextSurvey(file, options, headerIsOptional, known).run();
  }

  /** A later file may add fields of JSON Lines. Any other must have the columns of the first. */
  private void add(RowSurvey.Surveyed file) {
    if (!files.isEmpty() && !(file.part().layout() instanceof JsonLayout)) {
      Header earlier = files.get(files.size() - 1).header();
      if (!folded(earlier).equals(folded(file.header()))) {
        throw new InputException(
            Fault.UNLIKE_FILES,
            file.part().file().name(),
            0,
            "has the columns %s, but %s has %s. The files of a folder must have the same columns in the same order; if they have no header, give --no-header"
                .formatted(
                    Cells.listed(file.header().names()),
                    earlier.file(),
                    Cells.listed(earlier.names())));
      }
    }
    files.add(file);
    decimals.join(file.decimals());
  }

  private static List<String> folded(Header header) {
    return header.names().stream().map(Cells::folded).toList();
  }

  private static RowSurvey.Surveyed parquet(RowSurvey survey) {
    ParquetLayout layout = new ParquetLayout();
    try (ParquetRows rows = layout.open(survey.file(), survey.digest())) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        survey.add(row, true);
      }
      int columns = rows.names().size();
      Header header = new Header(survey.file().name(), 0, rows.names(), rows.kinds());
      return survey.result(layout, header, new RowShape(columns, columns, columns), false);
    }
  }

  private RowSurvey.Surveyed workbook(RowSurvey survey) {
    InputFile file = survey.file();
    String sheet = Workbook.chooseSheet(file, options.sheet());
    List<RawRow> opening =
        new SheetLayout(sheet, options.headerLine() == null ? 1 : options.headerLine())
            .opening(file);
    int place =
        options.headerLine() == null && options.hasHeader() ? Titles.findHeader(opening) : 0;
    RawRow first = opening.get(place);
    if (place > 0) {
      survey.guess("a title above the header on line " + first.line() + " (--header-line)");
    }
    List<String> given = options.namesFor(first, headerIsOptional);
    Layout layout = new SheetLayout(sheet, first.line() + (given == null ? 1 : 0));
    int columns = first.width();
    try (RawRows rows = layout.open(file, survey.digest())) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        survey.add(row, true);
        columns = Math.max(columns, row.width());
      }
    }
    if (given == null) {
      survey.checkHeader(first);
    }
    List<String> names =
        new ArrayList<>(given == null ? first.cells().subList(0, first.width()) : given);
    while (names.size() < columns) {
      names.add(given == null ? "" : Integer.toString(names.size() + 1));
    }
    Header header = new Header(file.name(), given == null ? first.line() : 0, names);
    return survey.result(layout, header, new RowShape(0, names.size(), Limits.COLUMNS), false);
  }
}
