package dev.exactdraw.flink.table;

import static dev.exactdraw.flink.table.Queries.rootMessage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.exactdraw.Distributions;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code exact_draws_in_order} on an input that goes on. */
@Timeout(300)
class OrderedProcessITCase {
  private static final String WIDE = "uniform(0, 999999999)";
  private static final String QUERY =
      """
      SELECT id, seq, draw_number, draw_value, draw_error FROM exact_draws_in_order(
        input => TABLE requests PARTITION BY id, order_by => DESCRIPTOR(ts, seq),
        seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law),
        keep_errors => TRUE, uid => 'claims');
      """;

  private final Plain plain = new Plain(Plain.SEED, "claims");

  /** The rows of a key's next draws, from this number on. */
  private List<Row> drawn(String id, long firstNumber, int... seqs) {
    List<Row> rows = new ArrayList<>();
    for (int seq : seqs) {
      rows.add(Row.of(id, seq, firstNumber + rows.size(), plain.next(id), null));
    }
    return rows;
  }

  private static void send(RunningProcessQuery query, String id, int... seqs) {
    for (int seq : seqs) {
      query.send(id, seq, WIDE);
    }
  }

  private static void assertRefused(Row row, int seq, String... words) {
    assertThat(row).isEqualTo(Row.of("a", seq, null, null, row.getField(4)));
    assertThat(row.<String>getFieldAs(4)).contains(words);
  }

  /** A row without a law does not wait, so its return shows that all before it have arrived. */
  private static void awaitArrival(RunningProcessQuery query, String id) throws Exception {
    query.send(id, 0, null);
    assertThat(query.take(1)).containsExactly(Row.of(id, 0, null, null, null));
  }

  @ParameterizedTest
  @CsvSource({"hashmap, false", "hashmap, true", "rocksdb, true"})
  void rowsAreDrawnInOrderAndALateOneIsReported(String backend, boolean reuse) throws Exception {
    var env = Cluster.env(2, "state.backend.type=" + backend, "pipeline.object-reuse=" + reuse);
    try (RunningProcessQuery query = new RunningProcessQuery(env, QUERY)) {
      send(query, "a", 21, 12, 35, 20, 11);
      query.advanceWatermark(2);
      assertThat(query.take(4)).isEqualTo(drawn("a", 0, 11, 12, 20, 21));

      send(query, "a", 13, 22, 30);
      assertRefused(query.take(1).get(0), 13, "key", "late");
      assertRefused(query.take(1).get(0), 22, "late");

      query.advanceWatermark(3);
      assertThat(query.take(2)).isEqualTo(drawn("a", 4, 30, 35));
    }
  }

  @Test
  void rowsThatTieAreAllRefusedUnlessTheyAreEqual() throws Exception {
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(1), QUERY)) {
      send(query, "a", 12, 11, 12, 10);
      query.send("a", 11, "poisson(1)");
      query.advanceWatermark(1);

      assertThat(query.take(1)).isEqualTo(drawn("a", 0, 10));
      query.take(2).forEach(row -> assertRefused(row, 11, "2 rows", "tie on [ts, seq]"));
      assertThat(query.take(2)).isEqualTo(drawn("a", 1, 12, 12));
    }
  }

  @ParameterizedTest
  @CsvSource({"5, late", "20, tie"})
  void aLateRowOrATieFailsTheQueryUnlessErrorsAreKept(int seq, String cause) throws Exception {
    String strict = QUERY.replace("keep_errors => TRUE,", "");
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(1), strict)) {
      send(query, "a", 10, 20);
      query.advanceWatermark(1);
      query.take(1);
      query.send("a", seq, "poisson(1)");
      query.advanceWatermark(2);

      assertThat(rootMessage(catchThrowable(() -> query.take(1))))
          .startsWith("exact_draws_in_order: ")
          .contains(cause, "keep_errors");
    }
  }

  @ParameterizedTest
  @CsvSource({"hashmap, rocksdb", "rocksdb, hashmap"})
  void waitingRowsAndTheOrderHoldThroughASavepoint(
      String before, String after, @TempDir Path folder) throws Exception {
    String restore;
    var env = Cluster.env(2, "state.backend.type=" + before, "table.exec.state.ttl=1 ms");
    try (RunningProcessQuery query = new RunningProcessQuery(env, QUERY)) {
      send(query, "a", 31, 10, 20);
      query.advanceWatermark(1);
      assertThat(query.take(1)).isEqualTo(drawn("a", 0, 10));
      send(query, "b", 40);
      awaitArrival(query, "b");
      restore = Cluster.RESTORE_FROM + "=" + query.stopWithSavepoint(folder);
    }

    env = Cluster.env(3, restore, "state.backend.type=" + after, "table.exec.state.ttl=1 ms");
    try (RunningProcessQuery query = new RunningProcessQuery(env, QUERY)) {
      send(query, "a", 11, 30);
      assertRefused(query.take(1).get(0), 11, "late");
      query.advanceWatermark(3);
      assertThat(query.take(3)).isEqualTo(drawn("a", 1, 20, 30, 31));
      query.advanceWatermark(4);
      assertThat(query.take(1)).isEqualTo(drawn("b", 0, 40));
    }
  }

  @Test
  void exactValuesInOrderGivesDecimalsAndKeepsBadRequests() throws Exception {
    String cost = "normal(0, 1e6, 0.01)";
    String sql = QUERY.replace("exact_draws", "exact_values");
    try (RunningProcessQuery query = new RunningProcessQuery(Cluster.env(1), sql)) {
      query.send(null, 10, cost);
      assertThat(query.take(1)).containsExactly(Row.of(null, 10, null, null, null));

      query.send("a", 11, cost);
      query.send("a", 10, "poisson(-1)");
      query.advanceWatermark(1);
      assertRefused(query.take(1).get(0), 10, "poisson(-1)");
      var value = plain.of("a").drawValue(Distributions.parse(cost)).setScale(18);
      assertThat(query.take(1)).containsExactly(Row.of("a", 11, 0L, value, null));
    }
  }
}
