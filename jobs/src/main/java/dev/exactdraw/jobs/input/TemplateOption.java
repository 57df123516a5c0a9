package dev.exactdraw.jobs.input;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Formula;
import dev.exactdraw.text.Template;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * An option whose text may name columns, as in {@code poisson({claims}/15)}. The source {@link
 * #read reads} and checks a row's numbers; only those travel with a record, and the operator that
 * draws {@link #bind binds} them again.
 *
 * @param <T> what the option stands for, once it is checked
 */
public final class TemplateOption<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Converts a value, or refuses it with an {@link IllegalArgumentException}. */
  public interface Check<A, T> extends Serializable {
    T apply(A value);
  }

  private final String label;
  private final List<Column> columns;
  private final Check<Real[], T> binder;

  private TemplateOption(String label, List<String> names, Table table, Check<Real[], T> binder) {
    if (names.stream().anyMatch(name -> name.matches("\\?\\d+"))) {
      throw new IllegalArgumentException(label + ": name a column as {column}, not as ?");
    }
    this.label = label;
    this.columns = names.stream().map(table::column).toList();
    this.binder = binder;
    if (columns.isEmpty()) {
      // The fault of a constant is the option's, not that of each row.
      labelled(label, () -> bind(""));
    }
  }

  /** An option that gives a real number. */
  public static <T> TemplateOption<T> formula(
      String option, String text, Table table, Check<Real, T> check) {
    String label = label(option, text);
    Formula formula = labelled(label, () -> Formula.parse(text));
    return new TemplateOption<>(
        label, formula.names(), table, values -> check.apply(formula.bind(values)));
  }

  /** An option that gives a distribution. */
  public static <T> TemplateOption<T> distribution(
      String option, String text, Table table, Check<Distribution, T> check) {
    String label = label(option, text);
    Template template = labelled(label, () -> Template.parse(text));
    return new TemplateOption<>(
        label, template.names(), table, values -> check.apply(template.bind(values)));
  }

  /** Returns the row's numbers for this option, or refuses the row. */
  public String read(Row row) {
    StringJoiner joined = new StringJoiner(" ");
    columns.forEach(column -> joined.add(row.number(column).toString()));
    String numbers = joined.toString();
    try {
      bind(numbers);
    } catch (IllegalArgumentException e) {
      throw row.error(columns, label + ": " + e.getMessage());
    }
    return numbers;
  }

  /** Returns the option's value for numbers that {@link #read} gave. */
  public T bind(String numbers) {
    return binder.apply(
        Arrays.stream(numbers.split(" ", -1), 0, columns.size())
            .map(number -> Real.of(new BigDecimal(number)))
            .toArray(Real[]::new));
  }

  /** The columns that the text names. */
  public List<Column> columns() {
    return columns;
  }

  private static String label(String option, String text) {
    return text.length() <= 80 ? option + " '" + text + "'" : option;
  }

  private static <V> V labelled(String label, Supplier<V> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(label + ": " + e.getMessage(), e);
    }
  }
}
