package dev.exactdraw.flink;

import dev.exactdraw.flink.Agenda.Due;
import dev.exactdraw.flink.state.DrawMetrics;
import dev.exactdraw.flink.state.WatermarkFloor;
import dev.exactdraw.step.StreamPosition;
import java.util.List;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.base.BooleanSerializer;
import org.apache.flink.api.common.typeutils.base.LongSerializer;
import org.apache.flink.metrics.Counter;
import org.apache.flink.runtime.state.KeyGroupRangeAssignment;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.TimeDomain;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.streaming.api.operators.AbstractUdfStreamOperator;
import org.apache.flink.streaming.api.operators.InternalTimer;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.TimestampedCollector;
import org.apache.flink.streaming.api.operators.Triggerable;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;

/** Runs a {@link SamplingProcessFunction} in ordered mode, in epochs, or both. */
@SuppressWarnings("NullAway.Init") // Flink calls initializeState and open before any record.
final class EventTimeOperator<K, I, O>
    extends AbstractUdfStreamOperator<O, SamplingProcessFunction<K, I, O>>
    implements OneInputStreamOperator<I, O>, Triggerable<K, Boolean> {
  private static final long serialVersionUID = 1L;

  private final TypeInformation<I> inputType;
  private final Mode mode;
  private final @Nullable TieBreaker<I> tieBreaker;
  private final OutputTag<I> late;

  private transient WatermarkFloor floor;
  private transient StateDraws draws;
  private transient ValueStateDescriptor<StreamPosition> epochPositions;
  private transient @Nullable WaitingRecords<I> waiting;
  private transient Agenda timers;
  private transient TimestampedCollector<O> collector;
  private transient KeyedProcessFunction<K, I, O>.OnTimerContext context;
  private transient Counter numLateRecords;

  /** The timestamp of the record or timer that the function is handling. */
  private transient long timestamp;

  /** How far time has come for the current key: no epoch that ends later has been dropped. */
  private transient long reached;

  EventTimeOperator(
      SamplingProcessFunction<K, I, O> function,
      TypeInformation<I> inputType,
      long epochMillis,
      @Nullable TieBreaker<I> tieBreaker,
      OutputTag<I> late) {
    super(function);
    this.inputType = inputType;
    this.mode = new Mode(tieBreaker != null, epochMillis);
    this.tieBreaker = tieBreaker;
    this.late = late;
  }

  @Override
  public void initializeState(StateInitializationContext state) throws Exception {
    super.initializeState(state);
    var task = getRuntimeContext().getTaskInfo();
    int keyGroups = task.getMaxNumberOfParallelSubtasks();
    floor =
        new WatermarkFloor(
            state.getOperatorStateStore(),
            KeyGroupRangeAssignment.computeKeyGroupRangeForOperatorIndex(
                keyGroups, task.getNumberOfParallelSubtasks(), task.getIndexOfThisSubtask()),
            keyGroups);
  }

  @Override
  public void open() throws Exception {
    draws = userFunction.openDraws(mode);
    epochPositions = draws.descriptor("exactdraw-epochs");
    if (tieBreaker != null) {
      waiting =
          new WaitingRecords<>(
              getKeyedStateBackend(), getRuntimeContext().createSerializer(inputType), tieBreaker);
    }
    collector = new TimestampedCollector<>(output);
    context = newContext();
    numLateRecords =
        DrawMetrics.groupOf(getMetricGroup(), userFunction.spec().name()).counter("numLateRecords");
    timers =
        new Agenda(getInternalTimerService("exactdraw-timers", BooleanSerializer.INSTANCE, this));
    super.open();
  }

  @Override
  public void snapshotState(StateSnapshotContext state) throws Exception {
    super.snapshotState(state);
    floor.snapshot();
  }

  @Override
  public void processWatermark(Watermark watermark) throws Exception {
    super.processWatermark(watermark);
    floor.advanceTo(watermark.getTimestamp());
  }

  @Override
  public void processElement(StreamRecord<I> element) throws Exception {
    if (!element.hasTimestamp() || element.getTimestamp() == Long.MIN_VALUE) {
      throw new IllegalStateException(
          "A record for the stream '"
              + userFunction.spec().name()
              + "' has no timestamp, which ordered mode and epochs need."
              + " Give the input a WatermarkStrategy with a timestamp assigner.");
    }
    timestamp = element.getTimestamp();
    reached = floor.of(getCurrentKey());
    if ((mode.ordered() ? timestamp : mode.endOfEpochAt(timestamp)) <= reached) {
      numLateRecords.inc();
      output.collect(late, element);
    } else if (waiting != null) {
      waiting.add(timestamp, element.getValue());
      timers.set(Due.operator(timestamp));
    } else {
      callFunction(element.getValue());
    }
  }

  @Override
  public void onEventTime(InternalTimer<K, Boolean> timer) throws Exception {
    timers.fire(timer, this::handle);
  }

  /** Timers of one timestamp fire in no fixed order, so the first of them takes its records. */
  private void handle(Due due) throws Exception {
    timestamp = due.time();
    reached = timestamp;
    List<I> records = waiting == null ? List.of() : waiting.take(timestamp);
    if (due.ofFunction()) {
      if (records.isEmpty()) {
        callFunction(null);
        return;
      }
      // The records come first, and may delete this timer or set an earlier one.
      timers.set(due);
    }
    for (I value : records) {
      callFunction(value);
    }
    if (!due.ofFunction()
        && mode.hasEpochs()
        && Math.floorMod(timestamp, mode.epochMillis()) == 0) {
      epochState(mode.epochOf(timestamp) - 1).clear();
    }
  }

  @Override
  public void onProcessingTime(InternalTimer<K, Boolean> timer) {
    throw new IllegalStateException("No processing-time timer is ever registered");
  }

  /** Hands the function a record, or with null a timer. */
  private void callFunction(@Nullable I value) throws Exception {
    collector.setAbsoluteTimestamp(timestamp);
    if (mode.hasEpochs()) {
      long epoch = mode.epochOf(timestamp);
      draws.begin(getCurrentKey(), epoch, epochState(epoch));
    } else {
      draws.begin(getCurrentKey());
    }
    try {
      if (value == null) {
        userFunction.onTimer(timestamp, draws, context, collector);
      } else {
        userFunction.processElement(value, draws, context, collector);
      }
    } finally {
      if (mode.hasEpochs() && draws.startedStream()) {
        timers.set(Due.operator(mode.endOfEpochAt(timestamp)));
      }
      draws.end();
    }
  }

  private ValueState<StreamPosition> epochState(long epoch) throws Exception {
    return getPartitionedState(epoch, LongSerializer.INSTANCE, epochPositions);
  }

  private KeyedProcessFunction<K, I, O>.OnTimerContext newContext() {
    TimerService timerService = new FunctionTimers();
    KeyedProcessFunction<K, I, O> function = userFunction;
    return function.new OnTimerContext() {
      @Override
      public TimeDomain timeDomain() {
        return TimeDomain.EVENT_TIME;
      }

      @Override
      public K getCurrentKey() {
        return EventTimeOperator.this.<K>getKeyedStateBackend().getCurrentKey();
      }

      @Override
      public Long timestamp() {
        return timestamp;
      }

      @Override
      public TimerService timerService() {
        return timerService;
      }

      @Override
      public <X> void output(OutputTag<X> tag, X value) {
        output.collect(tag, new StreamRecord<>(value, timestamp));
      }
    };
  }

  private final class FunctionTimers implements TimerService {
    @Override
    public long currentProcessingTime() {
      return timers.processingTime();
    }

    /** In ordered mode, the time being handled: the real watermark depends on arrival. */
    @Override
    public long currentWatermark() {
      return mode.ordered() ? reached : Math.max(reached, timers.watermark());
    }

    @Override
    public void registerEventTimeTimer(long time) {
      if (mode.hasEpochs() && mode.endOfEpochAt(time) <= reached) {
        throw new IllegalArgumentException(
            "A timer at "
                + time
                + " would draw in epoch "
                + mode.epochOf(time)
                + ", which is closed");
      }
      timers.set(Due.function(time));
    }

    @Override
    public void deleteEventTimeTimer(long time) {
      timers.delete(Due.function(time));
    }

    @Override
    public void registerProcessingTimeTimer(long time) {
      throw noProcessingTime();
    }

    @Override
    public void deleteProcessingTimeTimer(long time) {
      throw noProcessingTime();
    }

    private IllegalStateException noProcessingTime() {
      return new IllegalStateException(
          "A processing-time timer has no place in ordered mode or in an epoch."
              + " Use an event-time timer.");
    }
  }
}
