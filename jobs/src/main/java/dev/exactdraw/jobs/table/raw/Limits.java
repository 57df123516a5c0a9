package dev.exactdraw.jobs.table.raw;

import java.util.List;
import java.util.Locale;

/** The sizes past which a table is refused, so that reading it needs only a small heap. */
public final class Limits {
  public static final int CELL_CHARACTERS = 1_000_000;
  public static final int ROW_CHARACTERS = 2_000_000;
  public static final int COLUMNS = 16_384;
  public static final int NUMBER_CHARACTERS = 2_000;
  public static final int EXPONENT = 9_999;

  public static final String ROW_TOO_LONG =
      "the row is longer than the limit of "
          + grouped(ROW_CHARACTERS)
          + " characters; is a quote left open? See --quote";
  public static final String TOO_MANY_COLUMNS =
      "more columns than the limit of " + grouped(COLUMNS);

  private Limits() {}

  public static void check(String file, long line, List<String> cells) {
    if (cells.size() > COLUMNS) {
      throw new InputException(Fault.PAST_A_LIMIT, file, line, TOO_MANY_COLUMNS);
    }
    long length = cells.size() - 1L;
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).length() > CELL_CHARACTERS) {
        throw new InputException(
            Fault.PAST_A_LIMIT,
            file,
            line,
            List.of(),
            0,
            "cell " + (i + 1),
            "longer than the limit of " + grouped(CELL_CHARACTERS) + " characters");
      }
      length += cells.get(i).length();
    }
    if (length > ROW_CHARACTERS) {
      throw new InputException(Fault.PAST_A_LIMIT, file, line, ROW_TOO_LONG);
    }
  }

  public static String grouped(int limit) {
    return String.format(Locale.ROOT, "%,d", limit);
  }
}
