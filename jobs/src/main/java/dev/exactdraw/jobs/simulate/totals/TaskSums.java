package dev.exactdraw.jobs.simulate.totals;

import dev.exactdraw.jobs.simulate.runs.Stretch;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.flink.api.java.tuple.Tuple3;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/**
 * Adds up a task's runs, and emits (replicate, block, sums). It passes everything on before each
 * checkpoint, and so has no state.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class TaskSums extends AbstractStreamOperator<Tuple3<Long, Long, byte[]>>
    implements OneInputStreamOperator<Stretch, Tuple3<Long, Long, byte[]>>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  /** A block's own objects take as much room as this many sums. */
  private static final int OVERHEAD = 4;

  private record Block(long replicate, long number) {}

  private final Totals totals;
  private transient Map<Block, Subtotal> open;
  private transient int held;

  TaskSums(Totals totals) {
    this.totals = totals;
  }

  @Override
  public void open() throws Exception {
    super.open();
    open = new LinkedHashMap<>();
  }

  @Override
  public void processElement(StreamRecord<Stretch> element) throws IOException {
    Stretch stretch = element.getValue();
    Subtotal sums = null;
    long block = -1;
    for (Stretch.Moment moment : stretch.moments()) {
      if (totals.timeline().includes(moment.step())) {
        long index = totals.timeline().indexOf(moment.step());
        if (sums == null || index / Subtotal.TIMES != block) {
          block = index / Subtotal.TIMES;
          sums = open.computeIfAbsent(new Block(stretch.replicate(), block), this::begin);
        }
        sums.add((int) (index % Subtotal.TIMES), moment.values());
      }
    }
    if (held > Totals.MOST_HELD) {
      passOn();
    }
  }

  private Subtotal begin(Block block) {
    Subtotal sums = totals.empty(block.number());
    held += sums.size() + OVERHEAD;
    return sums;
  }

  @Override
  public void prepareSnapshotPreBarrier(long checkpointId) throws IOException {
    passOn();
  }

  @Override
  public void endInput() throws IOException {
    passOn();
  }

  private void passOn() throws IOException {
    for (Map.Entry<Block, Subtotal> entry : open.entrySet()) {
      Block block = entry.getKey();
      output.collect(
          new StreamRecord<>(
              Tuple3.of(block.replicate(), block.number(), entry.getValue().toBytes())));
    }
    open.clear();
    held = 0;
  }
}
