package dev.exactdraw.benchmarks.flink;

import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeutils.base.array.LongPrimitiveArraySerializer;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

/** The peer: reads six longs of state, changes them in place, and writes them back. */
final class UpdateState extends KeyedProcessFunction<Long, Long, Long> {
  private static final long serialVersionUID = 1L;

  private transient ValueState<long[]> state;

  @Override
  public void open(OpenContext context) {
    state =
        getRuntimeContext()
            .getState(new ValueStateDescriptor<>("words", LongPrimitiveArraySerializer.INSTANCE));
  }

  @Override
  public void processElement(Long record, Context context, Collector<Long> out) throws Exception {
    long[] words = state.value();
    if (words == null) {
      words = new long[6];
    }
    words[0]++;
    words[5] += record;
    state.update(words);
    out.collect(words[0] & 7);
  }
}
