package dev.exactdraw.flink.state;

import dev.exactdraw.internal.Internal;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.v2.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;

/** Recognises and refuses Flink 2's asynchronous state, which gives a value only later. */
@Internal
public final class AsyncState {
  private AsyncState() {}

  public static StreamRefusedException refused(String stream) {
    return new StreamRefusedException(
        "The draws of '"
            + stream
            + "' cannot use enableAsyncState(), since each draw needs its key's position at once."
            + " Remove that call for this operator. The ForSt state backend works without it.");
  }

  /**
   * Whether the function's operator has asynchronous state. Flink shows that only by handing out a
   * state of that kind, so ask this only of a task that is failing anyway.
   */
  public static boolean isEnabled(RuntimeContext context) {
    try {
      Probe.open(context);
      return true;
    } catch (RuntimeException | LinkageError notAsynchronous) {
      return false;
    }
  }

  /** Apart, because Flink 1.20 cannot link it. */
  private static final class Probe {
    static void open(RuntimeContext context) {
      context.getState(new ValueStateDescriptor<>("exactdraw-probe", Types.BOOLEAN));
    }
  }
}
