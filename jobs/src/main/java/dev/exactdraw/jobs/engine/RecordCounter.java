package dev.exactdraw.jobs.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;

/** Counts the records that pass, through restores, for the progress bar. */
@SuppressWarnings("NullAway.Init") // Flink calls initializeState first.
public final class RecordCounter<T> extends RichMapFunction<T, T> implements CheckpointedFunction {
  private static final long serialVersionUID = 1L;
  private static final String RECORDS = "exactdraw.jobs.records";
  private static final String NEW_RECORDS = "exactdraw.jobs.records-since-restore";

  /** How many records one stands for. */
  public interface Weight<T> extends Serializable {
    long of(T record);
  }

  private final Weight<T> weight;
  private transient LongCounter records;
  private transient LongCounter newRecords;
  private transient ListState<Long> stored;

  public RecordCounter(Weight<T> weight) {
    this.weight = weight;
  }

  public static long records(Map<String, Object> accumulators) {
    return (Long) accumulators.getOrDefault(RECORDS, 0L);
  }

  /** The records that passed since the job last started. Accumulators know of no others. */
  public static long newRecords(Map<String, Object> accumulators) {
    return (Long) accumulators.getOrDefault(NEW_RECORDS, 0L);
  }

  @Override
  public void initializeState(FunctionInitializationContext context) throws Exception {
    records = getRuntimeContext().getLongCounter(RECORDS);
    newRecords = getRuntimeContext().getLongCounter(NEW_RECORDS);
    stored =
        context
            .getOperatorStateStore()
            .getListState(new ListStateDescriptor<>("records", Types.LONG));
    stored.get().forEach(records::add);
  }

  @Override
  public T map(T value) {
    long count = weight.of(value);
    records.add(count);
    newRecords.add(count);
    return value;
  }

  @Override
  public void snapshotState(FunctionSnapshotContext context) throws Exception {
    stored.update(List.of(records.getLocalValue()));
  }
}
