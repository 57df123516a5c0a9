package dev.exactdraw.flink.state;

import dev.exactdraw.internal.Internal;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;

/** The Flink metrics of one stream in one subtask. */
@Internal
public record DrawMetrics(
    Counter numKeys, Counter numDraws, Counter numFreshBits, Counter numHandOvers) {

  public static DrawMetrics register(MetricGroup operator, String stream) {
    MetricGroup group = groupOf(operator, stream);
    return new DrawMetrics(
        group.counter("numKeys"),
        group.counter("numDraws"),
        group.counter("numFreshBits"),
        group.counter("numHandOvers"));
  }

  public static MetricGroup groupOf(MetricGroup operator, String stream) {
    return operator.addGroup("exactdraw").addGroup("stream", stream);
  }

  public void add(long keys, long draws, long freshBits, long handOvers) {
    numKeys.inc(keys);
    numDraws.inc(draws);
    numFreshBits.inc(freshBits);
    numHandOvers.inc(handOvers);
  }
}
