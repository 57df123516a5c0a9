package dev.exactdraw.flink.table;

import static dev.exactdraw.flink.table.Queries.rootMessage;
import static dev.exactdraw.flink.table.Queries.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.testing.Cluster;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarFunctionsITCase {
  private static final String WIDE = "uniform(0, 1e15)";
  private static final String POLICIES =
      """
      CREATE TEMPORARY VIEW policies AS
      SELECT id, name, n, CAST(id AS DOUBLE) / 10 AS p
      FROM (VALUES (1, 'a', 1000), (2, 'Zürich', 2000), (3, '東京', 3000)) AS t(id, name, n)
      """;
  private static final List<String> NAMES = List.of("a", "Zürich", "東京");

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

  private static long draw(String law, String stream, Object key) {
    return Sampler.seeded(Seed.of(42), stream, Key.from(key)).draw(Distributions.parse(law));
  }

  private static BigDecimal value(String law, String stream, Object key) {
    Sampler sampler = Sampler.seeded(Seed.of(42), stream, Key.from(key));
    return sampler.drawValue(Distributions.parse(law)).setScale(18);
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

    List<Row> rows =
        run(
            tables,
            """
            SELECT id,
              exact_draw('poisson(3.7)', 42, 'claims', id) AS claims,
              exact_draw(exact_law('binomial(?, ?)', n, p), 42, 'lapses', id) AS lapses,
              exact_value('lognormal(7, 1.2, 0.01)', 42, 'costs', id, 2027) AS cost
            FROM policies;
            """);

    List<Row> expected = new ArrayList<>();
    for (int id = 1; id <= 3; id++) {
      expected.add(
          Row.of(
              id,
              draw("poisson(3.7)", "claims", id),
              draw("binomial(" + 1000 * id + ", 0." + id + ")", "lapses", id),
              value("lognormal(7, 1.2, 0.01)", "costs", List.of(id, 2027))));
    }
    assertThat(rows).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void eachTypeOfArgumentMeansWhatItDoesInJava() throws Exception {
    List<Row> rows =
        run(
            tables(false),
            """
            SELECT
              exact_draw('%1$s', 42, 's', CAST(id AS TINYINT)),
              exact_draw('%1$s', CAST(42 AS BIGINT), 's', CAST(id AS BIGINT)),
              exact_draw('%1$s', 42, 's', name),
              exact_draw('%1$s', 42, 's', ENCODE(name, 'UTF-8')),
              exact_draw('%1$s', 42, name, name, CAST(id AS SMALLINT), x'00ff'),
              exact_draw('%1$s', x'000000000000002a', 's', 'folded'),
              exact_draw(exact_law('uniform(?, ? * ?)', -id, 2.50, 4E14), 42, 's', id),
              exact_draw(exact_law('constant(? * 1e17)', p), 42, 's', id)
            FROM policies
            """
                .formatted(WIDE));

    List<Row> expected = new ArrayList<>();
    for (int id = 1; id <= 3; id++) {
      String name = NAMES.get(id - 1);
      expected.add(
          Row.of(
              draw(WIDE, "s", id),
              draw(WIDE, "s", id),
              draw(WIDE, "s", name),
              draw(WIDE, "s", name.getBytes(UTF_8)),
              draw(WIDE, name, List.of(name, id, new byte[] {0, -1})),
              draw(WIDE, "s", "folded"),
              draw("uniform(" + -id + ", 1e15)", "s", id),
              id * 10_000_000_000_000_000L));
    }
    assertThat(rows).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aNullArgumentGivesNull() throws Exception {
    List<Row> rows =
        run(
            tables(false),
            """
            SELECT
              exact_draw(CAST(NULL AS STRING), 42, 's', id),
              exact_draw('poisson(1)', NULLIF(id, id), 's', id),
              exact_value('poisson(1)', 42, NULLIF(name, name), id),
              exact_value('poisson(1)', 42, 's', id, NULLIF(name, name)),
              exact_draw('poisson(1)', 42, 's', NULL),
              exact_draw('poisson(1)', NULL, 's', id),
              exact_law('poisson(?)', NULL),
              exact_law('poisson(?)', NULLIF(p, p))
            FROM policies
            """);

    assertThat(rows).hasSize(3).containsOnly(new Row(8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exact_draw('poisson(1)', 42, 's', p)                         | Argument 4, a key, has the type DOUBLE
          exact_draw('poisson(1)', 42, 's', id, DATE '2027-01-01')     | CAST(x AS STRING)
          exact_draw('poisson(1)', 4.2, 's', id)                       | the seed
          exact_draw('poisson(1)', 42, 's')                            | at least one key
          exact_draw('poisson(-1)', 42, 's', id)                       | poisson(-1)
          exact_draw('poisson(5%s)', 42, 's', id)                      | poisson(5%s)
          exact_draw(exact_law('poisson(?)', -1), 42, 's', id)         | poisson((-1))
          exact_value(CONCAT('poison', '(1)'), 42, 's', id)            | poisson
          exact_draw('normal(0, 1, 0.01)', 42, 's', id)                | exact_value
          exact_law('binomial(?, ?)', n)                               | but got 1
          exact_law('poisson(?)', name)                                | CAST(x AS DOUBLE)
          """)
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
    String query =
        "SELECT exact_draw('poisson(1)', 42, 's', id), exact_value('poisson(2)', 42, '%s', id) FROM policies";
    try (Warnings warnings = new Warnings()) {
      run(tables(batch), query.formatted("t"));
      assertThat(warnings.lines()).isEmpty();

      run(tables(batch), query.formatted("s"));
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
