package dev.exactdraw.flink.table;

import org.apache.flink.table.api.TableEnvironment;

/**
 * Registers all of exactdraw's SQL functions.
 *
 * <pre>{@code
 * ExactDrawSql.register(tables);
 * tables.executeSql("SELECT id, exact_draw('poisson(3.7)', 42, 'claims', id) FROM policies");
 * }</pre>
 *
 * <p>In plain SQL, {@code LOAD MODULE exactdraw} does the same.
 */
public final class ExactDrawSql {
  private ExactDrawSql() {}

  /**
   * Registers {@code exact_draw} and the other scalar functions as temporary system functions, and
   * {@code exact_draws}, {@code exact_values}, {@code exact_doubles} and their {@code _in_order}
   * forms if this Flink has process table functions. It replaces temporary system functions of
   * those names.
   */
  public static void register(TableEnvironment tables) {
    FunctionClasses.available()
        .forEach(
            (name, function) -> {
              tables.dropTemporarySystemFunction(name);
              tables.createTemporarySystemFunction(name, function);
            });
  }
}
