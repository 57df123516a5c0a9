package dev.exactdraw.jobs.serve;

import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.state.StreamRefusedException;
import dev.exactdraw.jobs.cli.Failures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.util.Collector;

/** Draws the values of each request, as pairs of a Kafka record's key and its JSON. */
final class Answerer
    extends SamplingProcessFunction<Key, Tuple2<Key, Message>, Tuple2<String, String>> {
  private static final long serialVersionUID = 1;

  private final LongCounter answered = new LongCounter();
  private final LongCounter values = new LongCounter();
  private final LongCounter refused = new LongCounter();
  private final LongCounter strays = new LongCounter();

  /** The key's next draw number, and the partition of its last request. */
  private transient ValueState<Tuple2<Long, Integer>> place;

  Answerer(StreamSpec streams) {
    super(streams);
  }

  @Override
  public void open(OpenContext openContext) throws Exception {
    super.open(openContext);
    place =
        getRuntimeContext()
            .getState(
                new ValueStateDescriptor<>("serve-place-1", Types.TUPLE(Types.LONG, Types.INT)));
    getRuntimeContext().addAccumulator(Progress.ANSWERED, answered);
    getRuntimeContext().addAccumulator(Progress.VALUES, values);
    getRuntimeContext().addAccumulator(Progress.REFUSED, refused);
    getRuntimeContext().addAccumulator(Progress.STRAYS, strays);
  }

  @Override
  protected void processElement(
      Tuple2<Key, Message> keyed,
      Draws draws,
      Context context,
      Collector<Tuple2<String, String>> out)
      throws IOException {
    Message message = keyed.f1;
    Request request = Request.parse(message.body());
    Tuple2<Long, Integer> last = place.value();
    long first = last == null ? 0 : last.f0;

    List<String> answers = new ArrayList<>();
    try {
      Distribution distribution = request.law();
      while (answers.size() < request.count()) {
        answers.add(request.answer(first + answers.size(), draws.drawText(distribution)));
      }
      answered.add(1L);
    } catch (CancellationException | StreamRefusedException notTheRequestsFault) {
      throw notTheRequestsFault;
    } catch (RuntimeException e) {
      // It would fail again after every restart. Draws are never undone, so those made are sent.
      String after = answers.isEmpty() ? "" : "after " + answers.size() + " values: ";
      refused.add(1L);
      context.output(DeadLetters.TAG, DeadLetters.letter(message, after + Failures.describe(e)));
    }
    if (answers.isEmpty()) {
      return;
    }
    if (last != null && last.f1 != message.partition()) {
      strays.add(1L);
    }
    place.update(Tuple2.of(first + answers.size(), message.partition()));
    values.add(answers.size());
    String recordKey = request.keyJson().toString();
    answers.forEach(answer -> out.collect(Tuple2.of(recordKey, answer)));
  }
}
