package dev.exactdraw.flink.table;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.types.Row;

/** A query of a stored savepoint. A savepoint is never written twice, so these stay as they are. */
enum StoredProcessQuery {
  ARRIVAL(
      "exact-draws-",
      """
      SELECT id, seq, draw_number, draw_value FROM exact_draws(
        input => TABLE requests PARTITION BY id,
        seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law), uid => 'claims')
      """,
      0),
  ORDER_BY(
      "exact-values-order-by-",
      """
      SELECT id, seq, draw_number, CAST(draw_value AS BIGINT) FROM exact_values(
        input => TABLE requests PARTITION BY id ORDER BY (ts, seq),
        seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law), uid => 'claims')
      """,
      1);

  private static final String LAW = "uniform(0, 1e15)";
  private static final int KEYS = 12;
  private static final int ROUNDS_BEFORE = 3;
  private static final int ROUNDS = 5;

  final String job;
  final String sql;

  /** The rounds of requests that the savepoint holds, because the watermark was behind them. */
  private final int waiting;

  StoredProcessQuery(String job, String sql, int waiting) {
    this.job = job;
    this.sql = sql;
    this.waiting = waiting;
  }

  List<String> runToSavepoint(RunningProcessQuery query) throws Exception {
    return run(query, 0, ROUNDS_BEFORE, ROUNDS_BEFORE - waiting, ROUNDS_BEFORE - waiting);
  }

  List<String> runOn(RunningProcessQuery query) throws Exception {
    return run(query, ROUNDS_BEFORE, ROUNDS, ROUNDS, ROUNDS - ROUNDS_BEFORE + waiting);
  }

  private static List<String> run(
      RunningProcessQuery query, int first, int end, int watermark, int roundsOut)
      throws Exception {
    for (int round = first; round < end; round++) {
      for (int key = 0; key < KEYS; key++) {
        query.send("policy-" + key, seqOf(round), LAW);
      }
    }
    query.advanceWatermark(watermark);
    return query.take(roundsOut * KEYS).stream().map(Row::toString).toList();
  }

  /** Round r has the time r + 1. */
  private static int seqOf(int round) {
    return 10 * (round + 1);
  }

  static List<String> expected() {
    List<String> lines = new ArrayList<>();
    for (int key = 0; key < KEYS; key++) {
      Sampler plain = Sampler.seeded(42, "claims", "policy-" + key);
      for (int round = 0; round < ROUNDS; round++) {
        long value = plain.draw(Distributions.parse(LAW));
        lines.add(Row.of("policy-" + key, seqOf(round), round, value).toString());
      }
    }
    return lines;
  }
}
