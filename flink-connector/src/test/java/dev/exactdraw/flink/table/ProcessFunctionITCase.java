package dev.exactdraw.flink.table;

import static dev.exactdraw.flink.table.Queries.rootMessage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.testing.Cluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessFunctionITCase {
  private static final String WIDE = "uniform(0, 1e15)";
  private static final int KEYS = 12;
  private static final String IN_ARRIVAL_ORDER =
      """
      SELECT id, draw_number, draw_value FROM exact_draws(
        input => TABLE requests PARTITION BY id,
        seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law), uid => 'claims')
      """;

  /** What {@link #IN_ARRIVAL_ORDER} gives for the key's draw of this number. */
  private static Row expected(String id, long number) {
    Sampler sampler = Sampler.seeded(42, "claims", id);
    long value = 0;
    for (long i = 0; i <= number; i++) {
      value = sampler.draw(Distributions.parse(WIDE));
    }
    return Row.of(id, number, value);
  }

  private static void assertNextRound(RunningProcessQuery query, int number) throws Exception {
    List<Row> expected = new ArrayList<>();
    for (int key = 0; key < KEYS; key++) {
      query.send("policy-" + key, number, WIDE);
      expected.add(expected("policy-" + key, number));
    }
    assertThat(query.take(KEYS)).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void streamsOutliveTheQuerysStateTimeToLive() throws Exception {
    StreamExecutionEnvironment env = Cluster.env(2, "table.exec.state.ttl=1 ms");
    try (RunningProcessQuery query = new RunningProcessQuery(env, IN_ARRIVAL_ORDER)) {
      for (int number = 0; number < 3; number++) {
        assertNextRound(query, number);
        Thread.sleep(100);
      }
    }
  }

  @Test
  void streamsGoOnFromASavepointButOnlyUnderTheirOwnSeed(@TempDir Path folder) throws Exception {
    String restore;
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(2), IN_ARRIVAL_ORDER)) {
      assertNextRound(query, 0);
      assertNextRound(query, 1);
      restore = Cluster.RESTORE_FROM + "=" + query.stopWithSavepoint(folder);
    }

    String changed = IN_ARRIVAL_ORDER + " WHERE draw_value >= 0";
    try (RunningProcessQuery query =
        new RunningProcessQuery(Cluster.env(3, restore, "state.backend.type=rocksdb"), changed)) {
      assertNextRound(query, 2);
      assertNextRound(query, 3);
    }

    String otherSeed = IN_ARRIVAL_ORDER.replace("seed => 42", "seed => 43, keep_errors => TRUE");
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(1, restore), otherSeed)) {
      query.send("policy-1", 2, WIDE);
      assertThat(catchThrowable(() -> query.take(1)))
          .hasStackTraceContaining("cannot go on in this query")
          .hasStackTraceContaining("seed");
    }
  }

  @Test
  void orderByStillOrdersButWarnsThatItLosesRows() throws Exception {
    String sql =
        """
        SELECT id, seq, draw_number, draw_value, draw_error FROM exact_draws(
          input => TABLE requests PARTITION BY id ORDER BY (ts, seq),
          seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law),
          keep_errors => TRUE, uid => 'claims');
        """;
    try (Warnings warnings = new Warnings();
        RunningProcessQuery query = new RunningProcessQuery(Cluster.env(2), sql)) {
      assertThat(warnings.lines())
          .singleElement()
          .asString()
          .contains("FLINK-39481", "exact_draws_in_order");
      for (int seq : new int[] {21, 12, 20, 11}) {
        query.send("a", seq, WIDE);
      }
      query.advanceWatermark(2);
      query.send("a", 13, WIDE);
      query.send("a", 30, WIDE);
      query.advanceWatermark(3);

      List<Row> expected = new ArrayList<>();
      for (int seq : new int[] {11, 12, 20, 21, 30}) {
        long number = expected.size();
        expected.add(Row.of("a", seq, number, expected("a", number).getField(2), null));
      }
      assertThat(query.take(5)).isEqualTo(expected);
    }
  }

  @Test
  void badRequestsComeOutAsRowsAndLeaveTheStreamAlone() throws Exception {
    String sql =
        """
        SELECT draw_number, draw_value, draw_error FROM exact_values(
          input => TABLE requests PARTITION BY id, epsilon => 0.05, keep_errors => TRUE,
          law_column => DESCRIPTOR(law), stream_name => 'claims', seed => CAST(6 * 7 AS BIGINT))
        """;
    String cost = "normal(0, 1e6, 0.01)";
    String huge = "uniform(1e30, 2e30)";
    Sampler plain =
        Sampler.builder().seed(Seed.of(42)).stream("claims").key(Key.of("a")).epsilon(0.05).build();
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(1), sql)) {
      query.send(null, 0, cost);
      query.send("a", 0, null);
      assertThat(query.take(2)).containsOnly(new Row(3));

      query.send("a", 0, "poisson(-1)");
      query.send("a", 0, huge);
      List<Row> bad = query.take(2);
      assertThat(bad.get(0)).isEqualTo(Row.of(null, null, bad.get(0).getField(2)));
      assertThat(bad.get(0).<String>getFieldAs(2)).contains("poisson(-1)", "mean");
      assertThat(bad.get(1)).isEqualTo(Row.of(0L, null, bad.get(1).getField(2)));
      assertThat(bad.get(1).<String>getFieldAs(2)).contains("DECIMAL(38, 18)");

      plain.drawBig(Distributions.parse(huge));
      for (long number = 1; number < 8; number++) {
        query.send("a", 0, cost);
        assertThat(query.take(1))
            .containsExactly(
                Row.of(number, plain.drawValue(Distributions.parse(cost)).setScale(18), null));
      }
    }
  }

  @Test
  void aBadRequestFailsTheQueryUnlessErrorsAreKept() throws Exception {
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(1), IN_ARRIVAL_ORDER)) {
      query.send("policy-9", 0, "normal(0, 1, 0.01)");

      assertThat(rootMessage(catchThrowable(() -> query.take(1))))
          .contains("policy-9", "exact_values", "keep_errors");
    }
  }

  @Test
  void createFunctionServesOneLawForAllRows() throws Exception {
    TableEnvironment tables = StreamTableEnvironment.create(Cluster.env(1));

    List<Row> rows =
        Queries.run(
            tables,
            """
            CREATE FUNCTION draws AS 'dev.exactdraw.flink.table.ExactDrawProcessFunction';
            CREATE VIEW twice AS SELECT * FROM (VALUES ('a'), ('a')) AS t(id);
            SELECT * FROM draws(TABLE twice PARTITION BY id, 42, 'claims', 'uniform(0, 1e15)')
            """);

    Row noError = Row.of((Object) null);
    assertThat(rows)
        .containsExactly(Row.join(expected("a", 0), noError), Row.join(expected("a", 1), noError));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (id, ts) | law => 'poisson(1)'                                  | CAST(x AS STRING)
          id       | law => 'poisson(-1)'                                 | poisson(-1)
          id       | law => 'normal(0, 1, 0.5)'                           | exact_values
          id       | epsilon => 0                                         | Give either
          id       | law => 'poisson(1)', law_column => DESCRIPTOR(law)   | not both
          id       | law_column => DESCRIPTOR(lwa)                        | [id, seq, law, ts]
          id       | law_column => DESCRIPTOR(seq)                        | must be text
          id       | law => 'poisson(1)', epsilon => 2                    | epsilon
          """)
  void aBadCallFailsWhenItIsPlanned(String key, String arguments, String cause) {
    TableEnvironment tables = RunningProcessQuery.tables(Cluster.env(1));
    String sql =
        "SELECT * FROM exact_draws(input => TABLE requests PARTITION BY %s, seed => 1, stream_name => 's', %s)"
            .formatted(key, arguments);

    Throwable failure = catchThrowable(() -> tables.explainSql(sql));

    assertThat(failure).isNotNull();
    assertThat(rootMessage(failure)).startsWith("exact_draws: ").contains(cause);
  }
}
