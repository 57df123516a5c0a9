package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.cli.Digests;
import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.header.Titles;
import dev.exactdraw.jobs.table.number.DecimalSurvey;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.RawRow;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rows of one file show, as they are counted. */
final class RowSurvey {
  /** Footnotes may follow a row of totals. */
  private static final int LAST_ROWS = 20;

  private final InputFile file;
  private final DecimalSurvey decimals = new DecimalSurvey();
  private final MessageDigest digest = Digests.sha256();
  private final List<String> guesses = new ArrayList<>();
  private final Deque<RawRow> last = new ArrayDeque<>();
  private @Nullable RawRow first;
  private long count;

  RowSurvey(InputFile file) {
    this.file = file;
  }

  InputFile file() {
    return file;
  }

  MessageDigest digest() {
    return digest;
  }

  void guess(String found) {
    guesses.add(found);
  }

  void add(RawRow row, boolean wellFormed) {
    if (count++ == 0) {
      first = row;
    } else {
      last.add(row);
    }
    if (last.size() > LAST_ROWS) {
      last.remove();
    }
    if (wellFormed) {
      decimals.add(row);
    }
  }

  /** Points out a header that may be a row of data. */
  void checkHeader(RawRow header) {
    if (first != null && Titles.looksLikeData(header, first)) {
      guess(
          "a number among the column names on line "
              + header.line()
              + "; if that line is data, give --no-header");
    }
  }

  /** Once all rows are added. */
  Surveyed result(Layout layout, Header header, RowShape shape, boolean semicolons) {
    last.stream()
        .filter(row -> row.cells().stream().anyMatch(Cells::namesTotal))
        .reduce((earlier, later) -> later)
        .ifPresent(
            row ->
                guess(
                    "what may be a row of totals on line " + row.line() + "; it is read as data"));
    Part part = new Part(file, layout, shape, count, HexFormat.of().formatHex(digest.digest()));
    return new Surveyed(part, header, semicolons, decimals, guesses);
  }

  /** A file's format and columns, and what was guessed to find them. */
  record Surveyed(
      Part part, Header header, boolean semicolons, DecimalSurvey decimals, List<String> guesses) {}
}
