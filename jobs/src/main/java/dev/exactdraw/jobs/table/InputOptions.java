package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.raw.Cells;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Consumer;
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

  /**
   * Reads a whole file once to settle its format.
   *
   * @param input a path, or {@code -} for standard input
   * @param notes gets a line for each guess other than the plain one
   * @throws InputException if the file cannot be read as a table
   */
  public Table open(String input, Consumer<String> notes) {
    return TableSurvey.of(InputFile.of(input), this, false, notes);
  }

  /** As {@link #open}, but a first row of numbers is data, whose first column is {@code value}. */
  public Table openList(String input, Consumer<String> notes) {
    return TableSurvey.of(InputFile.of(input), this, true, notes);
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
