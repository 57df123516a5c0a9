package dev.exactdraw.flink.table;

import static dev.exactdraw.flink.table.Queries.rootMessage;
import static dev.exactdraw.flink.table.Queries.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code exact_draws_in_order} on an input that ends, and the calls that it refuses. */
@Timeout(300)
class BoundedProcessITCase {
  private static final String WIDE = "uniform(0, 999999999)";
  private static final String ARGUMENTS =
      "seed => 42, stream_name => 'test', law => '" + WIDE + "'";
  private static final int ROWS = 20_000;
  private static final int KEYS = 50;

  private final Plain plain = new Plain();

  private static TableEnvironment tables(StreamExecutionEnvironment env, String script)
      throws Exception {
    TableEnvironment tables = StreamTableEnvironment.create(env);
    ExactDrawSql.register(tables);
    run(tables, script);
    return tables;
  }

  /** One key's rows, without a watermark. Each value is a row's {@code x}, in SQL. */
  private static TableEnvironment rowsOf(String... values) throws Exception {
    return tables(
        Cluster.env(1),
        """
        CREATE VIEW t AS SELECT 'a' AS id, TIMESTAMP '2027-01-01 00:00:00' AS ts, x
        FROM (VALUES (%s)) AS v(x)
        """
            .formatted(String.join("), (", values)));
  }

  private static String query(String columns, String order) {
    return "SELECT %s FROM exact_draws_in_order(input => TABLE t PARTITION BY id, order_by => DESCRIPTOR(%s), %s)"
        .formatted(columns, order, ARGUMENTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void everyRowIsCommitted(String backend) throws Exception {
    TableEnvironment tables =
        tables(
            Cluster.recoveringEnv(2, "state.backend.type=" + backend),
            """
            CREATE TABLE numbers (
              n INT, ts AS TO_TIMESTAMP_LTZ((%1$d - n) / 200, 3), WATERMARK FOR ts AS ts - INTERVAL '1' HOUR
            ) WITH (
              'connector' = 'datagen', 'rows-per-second' = '100000',
              'fields.n.kind' = 'sequence', 'fields.n.start' = '1', 'fields.n.end' = '%1$d');
            CREATE VIEW t AS SELECT MOD(n, %2$d) AS id, %1$d - n AS seq, ts FROM numbers
            """
                .formatted(ROWS, KEYS));

    List<Row> rows = run(tables, query("seq, draw_value", "ts, seq"));

    rows.sort((a, b) -> Integer.compare(a.getFieldAs(0), b.getFieldAs(0)));
    List<Row> expected = new ArrayList<>();
    for (int seq = 0; seq < ROWS; seq++) {
      expected.add(Row.of(seq, plain.next((ROWS - seq) % KEYS)));
    }
    assertThat(rows.size()).isEqualTo(ROWS);
    assertThat(rows).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CAST(-1 AS BIGINT)     | CAST(2 AS BIGINT)     | CAST(NULL AS BIGINT)
          -0.5                   | 2.0                   | 10.0
          -1E0                   | 1E-3                  | 1E1
          'Z'                    | 'a'                   | 'é'
          x'01'                  | x'7f'                 | x'80'
          DATE '1969-12-31'      | DATE '1970-01-01'     | DATE '2027-01-01'
          """)
  void tiesAreBrokenInAscendingOrderWithNullLast(String first, String second, String third)
      throws Exception {
    TableEnvironment tables = rowsOf(third, first, second);
    List<Row> given = run(tables, "SELECT x FROM t");

    List<Row> rows = run(tables, query("x, draw_value", "ts, x"));

    assertThat(rows)
        .containsExactly(
            Row.of(given.get(1).getField(0), plain.next("a")),
            Row.of(given.get(2).getField(0), plain.next("a")),
            Row.of(given.get(0).getField(0), plain.next("a")));
  }

  @Test
  void timesCountToTheNanosecondAndMustNotBeNull() throws Exception {
    TableEnvironment tables =
        rowsOf(
            "CAST(NULL AS TIMESTAMP(9))",
            "TIMESTAMP '2027-01-01 00:00:00.000000002'",
            "TIMESTAMP '2027-01-01 00:00:00.000000001'",
            "TIMESTAMP '1900-01-01 00:00:00.000000003'");
    String sql =
        query("RIGHT(CAST(x AS STRING), 1), draw_number, draw_error", "x")
            .replace("seed =>", "keep_errors => TRUE, seed =>");

    assertThat(run(tables, sql))
        .containsExactly(
            Row.of(null, null, "key 'a', its time 'x' is NULL."),
            Row.of("3", 0L, null),
            Row.of("1", 1L, null),
            Row.of("2", 2L, null));
  }

  @Test
  void oneCallFeedsAnotherByItsRowtime() throws Exception {
    TableEnvironment tables =
        tables(
            Cluster.env(2),
            """
            CREATE TABLE numbers (
              n INT, ts AS TO_TIMESTAMP_LTZ(n / 2, 3), arrival AS PROCTIME(),
              WATERMARK FOR ts AS ts - INTERVAL '1' SECOND
            ) WITH (
              'connector' = 'datagen',
              'fields.n.kind' = 'sequence', 'fields.n.start' = '1', 'fields.n.end' = '6');
            CREATE VIEW keyed AS SELECT 'a' AS id, * FROM numbers;
            CREATE VIEW t AS SELECT id, n, rowtime, draw_value FROM exact_draws_in_order(
              input => TABLE keyed PARTITION BY id, order_by => DESCRIPTOR(ts, n), seed => 42,
              stream_name => 'first', law => '%s', on_time => DESCRIPTOR(ts), uid => 'first')
            """
                .formatted(WIDE));

    List<Row> rows = run(tables, query("n, draw_value, draw_value0", "rowtime, n"));

    Plain first = new Plain(Plain.SEED, "first");
    List<Row> expected = new ArrayList<>();
    for (int n = 1; n <= 6; n++) {
      expected.add(Row.of(n, first.next("a"), plain.next("a")));
    }
    assertThat(rows).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-7, -7, 0, 0",
    "9000000000, 9000000000, 0.05, 0.05",
    "CAST(7 AS BIGINT), 7, 5E-2, 0.05"
  })
  void argumentsMayComeByPosition(String seedText, long seed, String epsilonText, double epsilon)
      throws Exception {
    String sql =
        "SELECT draw_value FROM exact_draws_in_order(TABLE t PARTITION BY id, DESCRIPTOR(ts, x), %s, 's', '%s', DEFAULT, %s)"
            .formatted(seedText, WIDE, epsilonText);
    Sampler sampler =
        Sampler.builder().seed(Seed.of(seed)).stream("s").key(Key.of("a")).epsilon(epsilon).build();

    assertThat(run(rowsOf("1", "2", "3"), sql))
        .hasSize(3)
        .allSatisfy(
            row -> assertThat(row).isEqualTo(Row.of(sampler.draw(Distributions.parse(WIDE)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          id             | DESCRIPTOR(st)          | seed => 1     | [id, seq, law, ts]
          id             | DESCRIPTOR(seq, ts)     | seed => 1     | must be a TIMESTAMP
          id ORDER BY ts | DESCRIPTOR(ts)          | seed => 1     | FLINK-39481
          id             | DESCRIPTOR(ts)          | seed => 6 * 7 | seed must be a literal
          id             | DESCRIPTOR(ts)          | epsilon => 0  | It has no seed
          """)
  void aBadCallFailsWhenItIsPlanned(String key, String order, String more, String cause) {
    TableEnvironment tables = RunningProcessQuery.tables(Cluster.env(1));
    String sql =
        """
        SELECT * FROM exact_draws_in_order(input => TABLE requests PARTITION BY %s,
          order_by => %s, stream_name => 's', law => 'poisson(1)', %s)
        """
            .formatted(key, order, more);

    Throwable failure = catchThrowable(() -> tables.explainSql(sql));

    assertThat(failure).isNotNull();
    assertThat(rootMessage(failure)).startsWith("exact_draws_in_order: ").contains(cause);
  }

  @Test
  void whatHasNoFixedOrderIsRefused() throws Exception {
    TableEnvironment arrays = rowsOf("ARRAY[1]");
    assertThat(rootMessage(catchThrowable(() -> arrays.explainSql(query("*", "ts, x")))))
        .contains("'x' has the type ARRAY");

    TableEnvironment clock =
        tables(Cluster.env(1), "CREATE VIEW t AS SELECT 'a' AS id, PROCTIME() AS ts");
    assertThat(rootMessage(catchThrowable(() -> clock.explainSql(query("*", "ts")))))
        .contains("processing time");
  }

  @Test
  void interruptibleTimersAreRefused() throws Exception {
    TableEnvironment tables = rowsOf("1");
    tables.getConfig().set("execution.checkpointing.unaligned.enabled", "true");
    tables
        .getConfig()
        .set("execution.checkpointing.unaligned.interruptible-timers.enabled", "true");

    assertThat(rootMessage(catchThrowable(() -> tables.explainSql(query("*", "ts")))))
        .contains("interruptible-timers.enabled' to false");
  }
}
