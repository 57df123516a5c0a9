package dev.exactdraw.jobs.output.typed;

import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the narrowest type that holds each column's cells as they are written. An empty cell is
 * null.
 */
public final class TypeSurvey {
  static final int WORD_DIGITS = 18;
  private static final int MOST_DIGITS = 38;
  private static final int DIGITS_OF_A_DOUBLE = 15;

  /** Anything else, such as 007 or +1, would not be the same text when it is read again. */
  private static final Pattern NUMBER =
      Pattern.compile("(?!-0$)-?+(?:0|[1-9]\\d*+)(?:\\.\\d++)?+(?:[eE][-+]?+\\d{1,4}+)?+");

  private final List<String> names;
  private final List<Seen> columns = new ArrayList<>();

  /** {@code kinds} may be shorter than the header. */
  public TypeSurvey(List<String> header, List<ColumnKind> kinds) {
    names = distinct(header);
    for (int i = 0; i < header.size(); i++) {
      columns.add(new Seen(i < kinds.size() ? kinds.get(i) : ColumnKind.UNKNOWN));
    }
  }

  /** A typed file needs a name of its own for each column. */
  private static List<String> distinct(List<String> header) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(header);
    Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<String> names = new ArrayList<>();
    for (String original : header) {
      String name = original;
      if (original.isEmpty() || !used.add(original)) {
        for (int number = names.size() + 1; !taken.add(name); number++) {
          name = (original.isEmpty() ? "column" : original) + "_" + number;
        }
      }
      names.add(name);
    }
    return names;
  }

  public void add(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).isEmpty()) {
        columns.get(i).add(cells.get(i));
      }
    }
  }

  public List<Field> fields() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> columns.get(i).field(names.get(i)))
        .toList();
  }

  private static final class Seen {
    private final ColumnKind kind;
    private boolean any;
    private boolean booleans = true;
    private boolean dates = true;
    private boolean numbers = true;
    private boolean integers = true;
    private boolean doubles = true;
    private boolean printedAsDoubles;
    private int wholeDigits;
    private int places;

    Seen(ColumnKind kind) {
      this.kind = kind;
    }

    void add(String cell) {
      if (kind == ColumnKind.TEXT || kind == ColumnKind.DOUBLE) {
        return;
      }
      any = true;
      booleans = booleans && (cell.equals("true") || cell.equals("false"));
      dates = dates && isDate(cell);
      numbers = numbers && NUMBER.matcher(cell).matches();
      if (numbers) {
        add(new BigDecimal(cell), cell.indexOf('e') >= 0 || cell.indexOf('E') >= 0);
      }
    }

    private void add(BigDecimal number, boolean hasExponent) {
      int digits = number.precision();
      wholeDigits = Math.max(wholeDigits, digits - number.scale());
      places = Math.max(places, number.scale());
      integers &=
          number.scale() == 0
              && !hasExponent
              && (digits <= WORD_DIGITS || number.unscaledValue().bitLength() < Long.SIZE);
      printedAsDoubles |= hasExponent || (number.scale() > 0 && digits >= DIGITS_OF_A_DOUBLE);
      if (doubles && (digits >= DIGITS_OF_A_DOUBLE || Math.abs(number.scale()) > MOST_DIGITS)) {
        double near = number.doubleValue();
        doubles = Double.isFinite(near) && ShortestDecimal.of(near).compareTo(number) == 0;
      }
    }

    private static boolean isDate(String cell) {
      try {
        return cell.length() == 10
            && cell.charAt(4) == '-'
            && LocalDate.parse(cell).toString().equals(cell);
      } catch (DateTimeParseException e) {
        return false;
      }
    }

    Field field(String name) {
      Field.Type type = type();
      int precision = wholeDigits + places <= WORD_DIGITS ? WORD_DIGITS : MOST_DIGITS;
      return type == Field.Type.DECIMAL
          ? new Field(name, type, precision, places)
          : Field.of(name, type);
    }

    private Field.Type type() {
      if (kind == ColumnKind.DOUBLE) {
        return Field.Type.DOUBLE;
      }
      if (!any) {
        return kind == ColumnKind.TYPED ? Field.Type.INTEGER : Field.Type.TEXT;
      }
      if (!numbers) {
        return booleans ? Field.Type.BOOLEAN : dates ? Field.Type.DATE : Field.Type.TEXT;
      }
      boolean fits = wholeDigits + places <= MOST_DIGITS;
      if (doubles && !integers && (!fits || (printedAsDoubles && kind != ColumnKind.TYPED))) {
        return Field.Type.DOUBLE;
      }
      return integers ? Field.Type.INTEGER : fits ? Field.Type.DECIMAL : Field.Type.LONG_NUMBER;
    }
  }
}
