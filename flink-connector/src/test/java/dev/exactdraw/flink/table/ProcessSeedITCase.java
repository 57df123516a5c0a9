package dev.exactdraw.flink.table;

import static dev.exactdraw.flink.table.Queries.rootMessage;
import static dev.exactdraw.flink.table.Queries.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;
import org.apache.flink.util.ExceptionUtils;
import org.apache.flink.util.InstantiationUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Secret seeds in SQL, and calls that share a stream. */
@Timeout(300)
class ProcessSeedITCase {
  private static final String SECRET = "thirty-two bytes of secret seed.";
  private static final String AS_THEY_ARRIVE = "exact_draws(input => TABLE t PARTITION BY id";
  private static final String IN_ORDER =
      "exact_draws_in_order(input => TABLE t PARTITION BY id, order_by => DESCRIPTOR(ts)";

  private final StreamExecutionEnvironment env = Cluster.env(2);
  private final StreamTableEnvironment tables = StreamTableEnvironment.create(env);
  @TempDir private Path folder;

  @BeforeEach
  void createView() {
    ExactDrawSql.register(tables);
    tables.executeSql("CREATE VIEW t AS SELECT 'a' AS id, TIMESTAMP '2027-01-01 00:00:00' AS ts");
  }

  private static String query(String call, String stream, String more) {
    return "SELECT draw_value FROM %s, stream_name => '%s', law => 'uniform(0, 999999999)'%s)"
        .formatted(call, stream, more);
  }

  private static Row firstDraw(Seed seed) {
    return Row.of(new Plain(seed, "noise").next("a"));
  }

  private static Seed seed(String hex) {
    return Seed.of(HexFormat.of().parseHex(hex));
  }

  private void setSeedFile(String text) throws Exception {
    Path file = Files.writeString(folder.resolve("seed"), text);
    tables.getConfig().set("exactdraw.seed-file", file.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {AS_THEY_ARRIVE, IN_ORDER})
  void aSeedFileIsReadByTheTasksAndIsInNoPlan(String call) throws Exception {
    setSeedFile(SECRET);
    String query = query(call, "noise", "");

    assertThat(run(tables, query))
        .containsExactly(firstDraw(Seed.of(SECRET.getBytes(StandardCharsets.US_ASCII))));

    assertThat(tables.explainSql(query)).doesNotContain(SECRET);
    tables.toDataStream(tables.sqlQuery(query)).print();
    byte[] graph = InstantiationUtil.serializeObject(env.getStreamGraph().getJobGraph());
    assertThat(new String(graph, StandardCharsets.ISO_8859_1))
        .contains(folder.toString())
        .doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {AS_THEY_ARRIVE, IN_ORDER})
  void aSeedVariableServesOnlyCallsWithoutASeed(String call) throws Exception {
    tables.getConfig().set("exactdraw.seed-variable", "EXACTDRAW_TEST_SEED");

    assertThat(run(tables, query(call, "noise", "")))
        .containsExactly(firstDraw(seed(System.getenv("EXACTDRAW_TEST_SEED"))));
    assertThat(run(tables, query(call, "noise", ", seed => 42")))
        .containsExactly(firstDraw(Seed.of(42)));
  }

  @Test
  void aBadSeedFileFailsWithoutBeingQuoted() throws Exception {
    setSeedFile("too-few-bytes");

    Throwable failure = catchThrowable(() -> run(tables, query(AS_THEY_ARRIVE, "noise", "")));

    assertThat(failure).hasStackTraceContaining(folder.toString());
    assertThat(ExceptionUtils.stringifyException(failure)).doesNotContain("too-few-bytes");
  }

  @Test
  void aCallNeedsExactlyOnePlaceForItsSecret() throws Exception {
    String query = query(AS_THEY_ARRIVE, "noise", "");
    assertThat(rootMessage(catchThrowable(() -> tables.explainSql(query))))
        .contains("exact_draws: It has no seed", "exactdraw.seed-file");

    setSeedFile(SECRET);
    tables.getConfig().set("exactdraw.seed-variable", "EXACTDRAW_TEST_SEED");
    assertThat(rootMessage(catchThrowable(() -> tables.explainSql(query)))).contains("SET either");
  }

  @Test
  void aNullSeedNeverFallsBackToTheSecret() throws Exception {
    setSeedFile(SECRET);
    String query = query(AS_THEY_ARRIVE, "noise", ", seed => NULLIF(CAST(6 * 7 AS BIGINT), 42)");

    assertThat(rootMessage(catchThrowable(() -> run(tables, query))))
        .contains("seed must not be NULL");
  }

  @Test
  void twoCallsOnOneStreamAreWarnedOf() throws Exception {
    String first = query(AS_THEY_ARRIVE, "noise", ", seed => 42, uid => 'first'") + " UNION ALL ";
    try (Warnings warnings = new Warnings()) {
      run(tables, first + query(IN_ORDER, "other", ", seed => 42"));
      run(tables, first + query(IN_ORDER, "noise", ", seed => 43"));
      assertThat(warnings.lines()).isEmpty();

      assertThat(run(tables, first + query(IN_ORDER, "noise", ", seed => 42")))
          .containsExactly(firstDraw(Seed.of(42)), firstDraw(Seed.of(42)));
      assertThat(warnings.lines()).isNotEmpty().allMatch(line -> line.contains("name 'noise'"));
    }
  }
}
