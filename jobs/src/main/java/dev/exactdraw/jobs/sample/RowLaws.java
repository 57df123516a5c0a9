package dev.exactdraw.jobs.sample;

import dev.exactdraw.Distributions;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Template;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row its distribution. What travels with the row is a short text: the numbers for the
 * template's holes, or with no template, the row's own distribution.
 */
record RowLaws(@Nullable Template template, List<Column> columns) implements Serializable {
  static RowLaws of(Template template, Table table) {
    return new RowLaws(template, template.names().stream().map(table::column).toList());
  }

  static RowLaws inColumn(Table table) {
    Column column =
        table
            .findColumn("distribution")
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "give --distribution, since "
                            + table.name()
                            + " has no column named 'distribution'"));
    return new RowLaws(null, List.of(column));
  }

  String textOf(Row row) {
    if (template == null) {
      return row.required(columns.get(0));
    }
    if (columns.size() == 1) {
      return row.number(columns.get(0)).toString();
    }
    StringJoiner numbers = new StringJoiner(" ");
    columns.forEach(column -> numbers.add(row.number(column).toString()));
    return numbers.toString();
  }

  Distribution distribution(String text) {
    if (template == null) {
      return Distributions.parse(text);
    }
    String[] numbers = text.split(" ", -1);
    Real[] values = new Real[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Real.of(new BigDecimal(numbers[i]));
    }
    return template.bind(values);
  }
}
