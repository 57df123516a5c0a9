package dev.exactdraw.flink.table;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.types.Row;
import org.apache.flink.util.CloseableIterator;
import org.apache.flink.util.ExceptionUtils;

/** Runs SQL as the SQL client would. */
final class Queries {
  private Queries() {}

  /** Runs each statement of a script, and returns the last one's rows. */
  static List<Row> run(TableEnvironment tables, String script) throws Exception {
    List<Row> rows = new ArrayList<>();
    for (String statement : script.strip().split(";")) {
      rows.clear();
      try (CloseableIterator<Row> result = tables.executeSql(statement).collect()) {
        result.forEachRemaining(rows::add);
      }
    }
    return rows;
  }

  /** The message of the innermost cause, which is the one that the SQL client shows. */
  static String rootMessage(Throwable failure) {
    return ExceptionUtils.findThrowable(failure, cause -> cause.getCause() == null)
        .orElseThrow()
        .getMessage();
  }
}
