package dev.exactdraw.flink;

import java.util.Map;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RuntimeContext;

/**
 * What a job's keyed functions drew, from its accumulators. Like all accumulators, these leave out
 * the work done before the last restore.
 *
 * @param keys the streams that were started: one for each key, or for each key and epoch
 * @param handOvers the draws that the fast path left to the literal one
 */
public record DrawTotals(long keys, long draws, long freshBits, long handOvers) {
  private static final String KEYS = "exactdraw.keys.";
  private static final String DRAWS = "exactdraw.draws.";
  private static final String FRESH_BITS = "exactdraw.freshBits.";
  private static final String HAND_OVERS = "exactdraw.handOvers.";

  /** The totals of all streams of a finished job. */
  public static DrawTotals of(JobExecutionResult result) {
    return of(result.getAllAccumulatorResults());
  }

  /** The totals of one stream of a finished job. */
  public static DrawTotals of(JobExecutionResult result, String stream) {
    Map<String, Object> all = result.getAllAccumulatorResults();
    if (!all.containsKey(DRAWS + stream)) {
      throw new IllegalArgumentException("No function of the job used the stream '" + stream + "'");
    }
    return new DrawTotals(
        result.getAccumulatorResult(KEYS + stream),
        result.getAccumulatorResult(DRAWS + stream),
        result.getAccumulatorResult(FRESH_BITS + stream),
        result.getAccumulatorResult(HAND_OVERS + stream));
  }

  /** The totals of all streams so far, from {@code JobClient.getAccumulators()}. */
  public static DrawTotals of(Map<String, Object> accumulators) {
    return new DrawTotals(
        sum(accumulators, KEYS),
        sum(accumulators, DRAWS),
        sum(accumulators, FRESH_BITS),
        sum(accumulators, HAND_OVERS));
  }

  private static long sum(Map<String, Object> accumulators, String prefix) {
    return accumulators.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(prefix))
        .mapToLong(entry -> (Long) entry.getValue())
        .sum();
  }

  /** One subtask's share of the totals. */
  record Accumulators(
      LongCounter keys, LongCounter draws, LongCounter freshBits, LongCounter handOvers) {
    static Accumulators register(RuntimeContext context, String stream) {
      return new Accumulators(
          context.getLongCounter(KEYS + stream),
          context.getLongCounter(DRAWS + stream),
          context.getLongCounter(FRESH_BITS + stream),
          context.getLongCounter(HAND_OVERS + stream));
    }

    void add(long moreKeys, long moreDraws, long moreFreshBits, long moreHandOvers) {
      keys.add(moreKeys);
      draws.add(moreDraws);
      freshBits.add(moreFreshBits);
      handOvers.add(moreHandOvers);
    }
  }
}
