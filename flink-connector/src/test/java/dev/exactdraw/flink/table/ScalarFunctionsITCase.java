package dev.exactdraw.flink.table;

import static dev.exactdraw.flink.table.Queries.rootMessage;
import static dev.exactdraw.flink.table.Queries.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.testing.ScalarCases;
import java.util.List;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarFunctionsITCase {
  private static final String POLICIES =
      """
      CREATE TEMPORARY VIEW policies AS
      SELECT CAST(id AS BIGINT) AS id, name, n, CAST(id AS DOUBLE) / 10 AS p
      FROM (VALUES (1, 'a', 1000), (2, 'Zürich', 2000), (3, '東京', 3000)) AS t(id, name, n)
      """;

  private static TableEnvironment emptyTables(boolean batch) {
    return StreamTableEnvironment.create(
        Cluster.env(2),
        batch ? EnvironmentSettings.inBatchMode() : EnvironmentSettings.inStreamingMode());
  }

  private static TableEnvironment tables(boolean batch) {
    TableEnvironment tables = emptyTables(batch);
    ExactDrawSql.register(tables);
    tables.executeSql(POLICIES);
    return tables;
  }

  private static List<Row> rows(List<Object[]> values) {
    return values.stream().map(Row::of).toList();
  }

  @ParameterizedTest(name = "batch = {0}")
  @ValueSource(booleans = {false, true})
  void theManualsQueryGivesThePlainSamplersValues(boolean batch) throws Exception {
    TableEnvironment tables = emptyTables(batch);
    run(
        tables,
        """
        CREATE FUNCTION exact_draw AS 'dev.exactdraw.flink.table.ExactDrawFunction';
        CREATE FUNCTION exact_value AS 'dev.exactdraw.flink.table.ExactValueFunction';
        CREATE FUNCTION exact_law AS 'dev.exactdraw.flink.table.ExactLawFunction';
        """);
    tables.executeSql(POLICIES);

    assertThat(run(tables, ScalarCases.MANUALS_QUERY))
        .containsExactlyInAnyOrderElementsOf(rows(ScalarCases.manualsRows()));
  }

  @Test
  void eachTypeOfArgumentMeansWhatItDoesInJava() throws Exception {
    assertThat(run(tables(false), ScalarCases.eachTypeQuery("ENCODE(name, 'UTF-8')")))
        .containsExactlyInAnyOrderElementsOf(rows(ScalarCases.eachTypeRows()));
  }

  @Test
  void doublesAndLabelsAreThePlainSamplers() throws Exception {
    assertThat(run(tables(false), ScalarCases.DOUBLES_AND_TEXTS_QUERY))
        .containsExactlyInAnyOrderElementsOf(rows(ScalarCases.doublesAndTextsRows()));
  }

  @Test
  void aNullArgumentGivesNull() throws Exception {
    assertThat(run(tables(false), ScalarCases.NULLS_QUERY)).hasSize(3).containsOnly(new Row(8));
  }

  @ParameterizedTest
  @MethodSource(ScalarCases.BAD_CALLS)
  void aBadCallFailsWhenItIsPlanned(String call, String cause) {
    TableEnvironment tables = tables(false);

    Throwable failure =
        catchThrowable(() -> tables.explainSql("SELECT " + call + " FROM policies"));

    assertThat(failure).isNotNull();
    assertThat(rootMessage(failure)).startsWith("exact_").contains(cause);
  }

  @Test
  void aBadRowNamesItsKeyAndCause() {
    String query =
        "SELECT exact_draw(exact_law('bernoulli(?)', 4 * p), 42, 's', name) FROM policies";

    Throwable failure = catchThrowable(() -> run(tables(true), query));

    assertThat(rootMessage(failure)).contains("exact_draw", "東京", "bernoulli(1.2)");
  }

  @ParameterizedTest(name = "batch = {0}")
  @ValueSource(booleans = {false, true})
  void twoCallsOnOneStreamAreWarnedOf(boolean batch) throws Exception {
    try (Warnings warnings = new Warnings()) {
      run(tables(batch), ScalarCases.TWO_CALLS_QUERY.formatted("t"));
      assertThat(warnings.lines()).isEmpty();

      run(tables(batch), ScalarCases.TWO_CALLS_QUERY.formatted("s"));
      assertThat(warnings.lines()).isNotEmpty().allMatch(line -> line.contains("stream name 's'"));
    }
  }

  @Test
  void registeringTwiceIsHarmless() {
    TableEnvironment tables = tables(false);

    ExactDrawSql.register(tables);

    assertThat(tables.listUserDefinedFunctions())
        .contains("exact_draw", "exact_value", "exact_law");
  }
}
