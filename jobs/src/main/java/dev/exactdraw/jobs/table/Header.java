package dev.exactdraw.jobs.table;

import dev.exactdraw.internal.Spelling;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The names of a table's columns.
 *
 * @param line the line that holds them, or 0 if there is none
 * @param kinds their types, if the file has any
 */
record Header(String file, long line, List<String> names, List<ColumnKind> kinds)
    implements Serializable {
  Header(String file, long line, List<String> names) {
    this(file, line, List.copyOf(names), List.of());
  }

  /** Refuses a name that several columns have. */
  Optional<Column> find(String name) {
    String wanted = Cells.folded(name);
    int[] places =
        IntStream.range(0, wanted.isEmpty() ? 0 : names.size())
            .filter(i -> Cells.folded(names.get(i)).equals(wanted))
            .toArray();
    if (places.length > 1) {
      throw new InputException(
          Fault.REPEATED_COLUMN,
          file,
          line,
          "the column name %s is repeated, in columns %s and %s; a column that is used must have a name of its own, and letter case does not count"
              .formatted(Cells.shown(names.get(places[1])), places[0] + 1, places[1] + 1));
    }
    return Arrays.stream(places).mapToObj(i -> new Column(i, names.get(i))).findFirst();
  }

  InputException unknown(String name) {
    String suggestion =
        Spelling.nearest(Cells.folded(name), names)
            .map(nearest -> "; did you mean " + Cells.shown(nearest) + "?")
            .orElse("");
    String otherwise =
        line == 0 ? "" : " (If those are not the names, give --header-line or --no-header.)";
    return new InputException(
        Fault.UNKNOWN_COLUMN,
        file,
        line,
        List.of(name),
        0,
        "",
        "no column "
            + Cells.shown(name)
            + "; the columns are "
            + Cells.listed(names)
            + suggestion
            + otherwise);
  }
}
