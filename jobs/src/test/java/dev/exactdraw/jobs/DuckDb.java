package dev.exactdraw.jobs;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The independent writer and reader of Parquet and JSON Lines. */
public final class DuckDb {
  private DuckDb() {}

  /** Runs a statement, and returns its rows, each as its cells with bars between them. */
  public static List<String> run(String sql, Object... arguments) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = database.createStatement()) {
      statement.execute("set autoinstall_known_extensions = false; set timezone = 'UTC'");
      if (statement.execute(sql.formatted(arguments))) {
        ResultSet result = statement.getResultSet();
        while (result.next()) {
          StringJoiner row = new StringJoiner("|");
          for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
            row.add(result.getString(i));
          }
          rows.add(row.toString());
        }
      }
    }
    return rows;
  }

  /** The types of a file's columns. */
  public static List<String> types(Object file) throws SQLException {
    return run("select column_type from (describe from '%s')", file);
  }
}
