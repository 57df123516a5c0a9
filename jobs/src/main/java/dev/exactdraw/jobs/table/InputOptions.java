package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.delimited.Quoting;
import dev.exactdraw.jobs.table.file.Input;
import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.RawRow;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads a table. What they leave open is guessed. */
public final class InputOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = EncodingName.class,
      description =
          "The input's encoding, such as UTF-8, UTF-16 or windows-1252. Default: guessed.")
  private @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = DelimiterName.class,
      description = "comma, semicolon, tab, bar, or any one character. Default: guessed.")
  private @Nullable Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = MarkName.class,
      description = "The input's decimal mark: point or comma. Default: guessed.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      converter = LineNumber.class,
      description = "The line that names the columns, from 1. Default: guessed.")
  private @Nullable Long headerLine;

  @Option(
      names = "--no-header",
      description = "The first row is data, and the columns are 1, 2, ...")
  private boolean noHeader;

  @Option(
      names = "--quote",
      paramLabel = "MARK",
      converter = QuoteName.class,
      description = "double (default), or none if quotes are only text.")
  private @Nullable Quoting quote;

  @Option(
      names = "--escape",
      paramLabel = "MARK",
      converter = EscapeName.class,
      description = "backslash, if a quote in a cell is written after one.")
  private @Nullable Quoting escape;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A workbook's sheet, by its name or its number from 1.")
  private @Nullable String sheet;

  private boolean asFirstRelease;

  /**
   * Takes and rejects the rows that release 0.1.0 did, which had fewer doubts and read fewer forms.
   */
  public void readAsFirstRelease() {
    asFirstRelease = true;
  }

  boolean asFirstRelease() {
    return asFirstRelease;
  }

  /**
   * Reads a whole input once to settle its format.
   *
   * @param notes gets a line for each guess other than the plain one
   * @throws InputException if the file cannot be read as a table
   */
  public Table open(Input input, Consumer<String> notes) {
    return new TableSurvey(this, false).run(input, notes);
  }

  /** As {@link #open}, but a first row of numbers is data, whose first column is {@code value}. */
  public Table openList(Input input, Consumer<String> notes) {
    return new TableSurvey(this, true).run(input, notes);
  }

  /** The names of the columns if the first row is data, and otherwise null. */
  @Nullable List<String> namesFor(RawRow first, boolean isList) {
    boolean values =
        isList && first.cells().subList(0, first.width()).stream().allMatch(InputOptions::isValue);
    if (!noHeader && !values) {
      return null;
    }
    return IntStream.rangeClosed(1, first.cells().size())
        .mapToObj(i -> noHeader ? Integer.toString(i) : i == 1 ? "value" : "column " + i)
        .toList();
  }

  /** Other programs print values that are not numbers, and those must not pass for a header. */
  private static boolean isValue(String cell) {
    return DecimalMark.isNumber(cell) || cell.matches("(?i)[-+]?(nan|na|null|inf|infinity)");
  }

  boolean hasHeader() {
    if (noHeader && headerLine != null) {
      throw new IllegalArgumentException("give --no-header or --header-line, but not both");
    }
    return !noHeader;
  }

  Quoting quoting() {
    if (quote == Quoting.NONE && escape != null) {
      throw new IllegalArgumentException("give --quote none or --escape, but not both");
    }
    Quoting unsaid = asFirstRelease ? Quoting.DOUBLE : Quoting.PRESUMED;
    return escape != null ? escape : quote != null ? quote : unsaid;
  }

  @Nullable String sheet() {
    return sheet;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  @Nullable Character delimiter() {
    return delimiter;
  }

  @Nullable DecimalMark decimal() {
    return decimal;
  }

  @Nullable Long headerLine() {
    return headerLine;
  }

  private static TypeConversionException refused(String value, String allowed) {
    return new TypeConversionException(Cells.shown(value) + " is not " + allowed);
  }

  static final class EncodingName implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw refused(name, "a known encoding, such as UTF-8, UTF-16, windows-1252 or Shift_JIS");
      }
    }
  }

  static final class DelimiterName implements ITypeConverter<Character> {
    @Override
    public Character convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT)) {
        case "comma" -> ',';
        case "semicolon" -> ';';
        case "tab", "\\t" -> '\t';
        case "bar", "pipe" -> '|';
        default -> {
          if (name.length() != 1 || "\"\r\n\0".contains(name)) {
            throw refused(name, "comma, semicolon, tab, bar, or one character other than a quote");
          }
          yield name.charAt(0);
        }
      };
    }
  }

  static final class MarkName implements ITypeConverter<DecimalMark> {
    @Override
    public DecimalMark convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT)) {
        case "point", "dot", "period", "." -> DecimalMark.POINT;
        case "comma", "," -> DecimalMark.COMMA;
        default -> throw refused(name, "point or comma");
      };
    }
  }

  static final class QuoteName implements ITypeConverter<Quoting> {
    @Override
    public Quoting convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT)) {
        case "double", "\"" -> Quoting.DOUBLE;
        case "none" -> Quoting.NONE;
        default -> throw refused(name, "double or none");
      };
    }
  }

  static final class EscapeName implements ITypeConverter<Quoting> {
    @Override
    public Quoting convert(String name) {
      if (!name.equalsIgnoreCase("backslash") && !name.equals("\\")) {
        throw refused(name, "backslash");
      }
      return Quoting.BACKSLASH;
    }
  }

  static final class LineNumber implements ITypeConverter<Long> {
    @Override
    public Long convert(String number) {
      if (!number.matches("[1-9]\\d{0,17}")) {
        throw refused(number, "a line number from 1");
      }
      return Long.valueOf(number);
    }
  }
}
