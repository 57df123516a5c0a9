package dev.exactdraw.flink.table.process;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.state.RunningStreams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import org.apache.flink.streaming.api.operators.StreamingRuntimeContext;
import org.apache.flink.table.functions.FunctionContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compares a call with the job's others. The planner shows a function only its own call. */
final class RunningCalls {
  private static final Logger LOG = LoggerFactory.getLogger(RunningCalls.class);

  private RunningCalls() {}

  /** Warns if another call has the stream, and fails if another task read another secret. */
  static void register(FunctionContext task, Seed seed, boolean secret, String stream) {
    StreamingRuntimeContext context = runtimeContext(task);
    if (context == null) {
      LOG.warn(
          "This Flink does not let the tasks of '{}' compare their seeds and streams.", stream);
      return;
    }
    RunningStreams.Sighting sighting;
    try {
      sighting = RunningStreams.registerSqlCall(context, seed, stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (secret && sighting.ownerHasAnotherStream()) {
      throw RunningStreams.seedsDiffer(stream);
    }
    if (sighting.streamHasAnotherOwner()) {
      LOG.warn(
          "Two calls use the same seed and the stream name '{}', so they draw the same numbers for"
              + " the same key. Give each its own stream name.",
          stream);
    }
  }

  /** A function's context wraps the task's, and offers no other way to the JobManager. */
  private static @Nullable StreamingRuntimeContext runtimeContext(FunctionContext task) {
    try {
      Field wrapped = FunctionContext.class.getDeclaredField("context");
      wrapped.setAccessible(true);
      return wrapped.get(task) instanceof StreamingRuntimeContext context ? context : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
