package dev.exactdraw.jobs.table.delimited;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a file's delimiter and header from its first rows. */
public final class OpeningGuess {
  private static final String DELIMITERS = ",\t;|";
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"])\"?\\1*\\s*");
  private static final Pattern JSON_OBJECT = Pattern.compile("\\{\\s*(\"|}|$)");

  private final InputFile file;
  private final Charset charset;
  private long firstLine;
  private String firstText = "";
  private final String secondText;

  public OpeningGuess(InputFile file, Charset charset) {
    this.file = file;
    this.charset = charset;
    try (TextInput text = new TextInput(file, charset, null);
        BufferedReader lines = new BufferedReader(text)) {
      while (Cells.clean(firstText).isEmpty()) {
        String line = lines.readLine();
        if (line == null) {
          throw new InputException(
              Fault.NO_HEADER, file.name(), 0, "is empty; it needs a header row");
        }
        firstText = line;
        text.startRow(++firstLine + 1);
      }
      secondText = Objects.requireNonNullElse(lines.readLine(), "");
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  public boolean isJsonLines() {
    return JSON_OBJECT.matcher(Cells.clean(firstText)).lookingAt() || hasExtension("jsonl|ndjson");
  }

  /** Settles what the options leave open, and reports each guess that is not the plain one. */
  public Opening settle(
      @Nullable Character delimiter,
      Quoting quoting,
      @Nullable Long headerLine,
      boolean hasHeader,
      Consumer<String> notes) {
    Matcher sepLine = SEP_LINE.matcher(firstText);
    boolean declared = sepLine.matches();
    String candidates =
        delimiter != null ? delimiter.toString() : declared ? sepLine.group(1) : DELIMITERS;
    long from = headerLine != null ? headerLine : declared ? firstLine + 1 : 1;
    List<Opening> openings = new ArrayList<>();
    for (int i = 0; i < candidates.length(); i++) {
      DelimitedLayout layout =
          new DelimitedLayout(charset.name(), candidates.charAt(i), quoting, from, 0);
      openings.add(Opening.read(file, layout, hasHeader && headerLine == null));
    }
    Opening best = best(openings);
    if (best.fault() != null) {
      throw best.fault();
    }
    if (best.rows().isEmpty()) {
      throw new InputException(
          Fault.NO_HEADER, file.name(), 0, "has no header row at or after line " + from);
    }
    if (delimiter == null && best.delimiter() != plainDelimiter() && best.score() > 0) {
      notes.accept(plural(best.delimiter()) + " between cells (--delimiter)");
    }
    if (best.header() > 0) {
      notes.accept(
          "a title above the header on line " + best.headerRow().line() + " (--header-line)");
    }
    return best;
  }

  /** One name above texts such as "Smith, John" would pass for a title above two columns. */
  public void refuseIfOneColumn(Opening opening) {
    boolean prose = secondText.contains(opening.delimiter() + " ") && opening.delimiter() == ',';
    if (opening.header() == 1
        && opening.headerRow().line() == firstLine + 1
        && opening.rows().get(0).cells().size() == 1
        && prose
        && opening.rows().stream()
            .flatMap(row -> row.cells().stream())
            .noneMatch(DecimalMark::isNumber)) {
      throw new InputException(
          Fault.DOUBT,
          file.name(),
          firstLine,
          "this is either the name of one column whose cells hold commas, or a title. For one column, give --delimiter tab; for a title, --header-line "
              + (firstLine + 1));
    }
  }

  private Opening best(List<Opening> openings) {
    // The sort is stable, so a file of one column is split at commas.
    openings.sort(Comparator.comparingLong(Opening::score).reversed());
    Opening best = openings.get(0);
    if (openings.size() == 1 || best.score() > openings.get(1).score()) {
      return best;
    }
    List<Opening> tied = openings.stream().filter(o -> o.score() == best.score()).toList();
    for (Opening opening : tied) {
      if (opening.delimiter() == '\t' && plainDelimiter() == '\t') {
        return opening;
      }
    }
    if (best.score() == 0) {
      return best;
    }
    throw new InputException(
        Fault.DELIMITER,
        file.name(),
        best.headerRow().line(),
        "the rows split as well at "
            + plural(best.delimiter())
            + " as at "
            + plural(tied.get(1).delimiter())
            + "; choose with --delimiter");
  }

  private char plainDelimiter() {
    return hasExtension("tsv") ? '\t' : ',';
  }

  private boolean hasExtension(String choices) {
    return file.name().matches("(?is).*\\.(" + choices + ")(\\.gz)?");
  }

  private static String plural(char delimiter) {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case '|' -> "bars";
      default -> Cells.shown(String.valueOf(delimiter));
    };
  }
}
