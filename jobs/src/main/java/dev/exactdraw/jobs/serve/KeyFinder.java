package dev.exactdraw.jobs.serve;

import dev.exactdraw.bits.Key;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;

/** Gives each message its key, or makes it a dead letter if it is not a request. */
final class KeyFinder extends ProcessFunction<Message, Tuple2<Key, Message>> {
  private static final long serialVersionUID = 1;

  private final LongCounter refused = new LongCounter();

  @Override
  public void open(OpenContext openContext) {
    getRuntimeContext().addAccumulator(Progress.MALFORMED, refused);
  }

  @Override
  public void processElement(
      Message message, Context context, Collector<Tuple2<Key, Message>> out) {
    Key key;
    try {
      key = Request.parse(message.body()).key();
    } catch (IllegalArgumentException e) {
      refused.add(1L);
      context.output(DeadLetters.TAG, DeadLetters.letter(message, String.valueOf(e.getMessage())));
      return;
    }
    out.collect(Tuple2.of(key, message));
  }
}
