package dev.exactdraw.flink;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.base.LongSerializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.runtime.state.KeyedStateBackend;

/** The ordered mode's records, in keyed state by timestamp until the watermark reaches them. */
final class WaitingRecords<I> {
  private final KeyedStateBackend<?> backend;
  private final TypeSerializer<I> serializer;
  private final TieBreaker<I> tieBreaker;
  private final ListStateDescriptor<I> descriptor;

  WaitingRecords(
      KeyedStateBackend<?> backend, TypeSerializer<I> serializer, TieBreaker<I> tieBreaker) {
    this.backend = backend;
    this.serializer = serializer;
    this.tieBreaker = tieBreaker;
    this.descriptor = new ListStateDescriptor<>("exactdraw-waiting", serializer);
  }

  void add(long timestamp, I value) throws Exception {
    // With object reuse on, the caller may overwrite the value while heap state still holds it.
    at(timestamp).add(serializer.copy(value));
  }

  /** Removes the current key's records of one timestamp, and returns them in order. */
  List<I> take(long timestamp) throws Exception {
    ListState<I> state = at(timestamp);
    List<I> records = new ArrayList<>();
    Iterable<I> stored = state.get();
    if (stored != null) {
      stored.forEach(records::add);
      state.clear();
    }
    records.sort(tieBreaker);
    for (int i = 1; i < records.size(); i++) {
      checkDecided(records.get(i - 1), records.get(i), timestamp);
    }
    return records;
  }

  private void checkDecided(I first, I second, long timestamp) throws IOException {
    if (tieBreaker.compare(first, second) == 0 && !Arrays.equals(bytesOf(first), bytesOf(second))) {
      throw new IllegalStateException(
          "The tie-breaker does not order two different records of the key "
              + backend.getCurrentKey()
              + " at timestamp "
              + timestamp
              + ", so their values would depend on which came first."
              + " Compare a field that tells them apart, and restore the job from its"
              + " last checkpoint.");
    }
  }

  private byte[] bytesOf(I value) throws IOException {
    DataOutputSerializer out = new DataOutputSerializer(64);
    serializer.serialize(value, out);
    return out.getCopyOfBuffer();
  }

  private ListState<I> at(long timestamp) throws Exception {
    return backend.getPartitionedState(timestamp, LongSerializer.INSTANCE, descriptor);
  }
}
