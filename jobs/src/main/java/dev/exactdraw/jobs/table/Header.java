package dev.exactdraw.jobs.table;

import dev.exactdraw.internal.Spelling;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The names of a table's columns.
 *
 * @param line the line that holds them, or 0 if there is none
 */
record Header(String file, long line, List<String> names) implements Serializable {
  Header {
    names = List.copyOf(names);
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Integer earlier = places.put(Cells.folded(names.get(i)), i);
      if (earlier != null && !names.get(i).isEmpty()) {
        throw new InputException(
            Fault.REPEATED_COLUMN,
            file,
            line,
            "the column name "
                + Cells.shown(names.get(i))
                + " is repeated, in columns "
                + (earlier + 1)
                + " and "
                + (i + 1)
                + "; the first row must name each column once, and letter case does not count");
      }
    }
  }

  Optional<Column> find(String name) {
    String wanted = Cells.folded(name);
    for (int i = 0; i < names.size() && !wanted.isEmpty(); i++) {
      if (Cells.folded(names.get(i)).equals(wanted)) {
        return Optional.of(new Column(i, names.get(i)));
      }
    }
    return Optional.empty();
  }

  InputException unknown(String name) {
    String suggestion =
        Spelling.nearest(Cells.folded(name), names.stream().map(Cells::folded).toList())
            .flatMap(this::find)
            .map(nearest -> "; did you mean " + Cells.shown(nearest.name()) + "?")
            .orElse("");
    String otherwise = line == 0 ? "" : " (If those are not the names, give --header-line.)";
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
