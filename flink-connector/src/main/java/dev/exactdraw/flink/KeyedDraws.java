package dev.exactdraw.flink;

import java.io.IOException;
import java.util.Objects;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.util.function.FunctionWithException;
import org.apache.flink.util.function.ThrowingConsumer;

/**
 * Draws in any rich function of a keyed stream, such as a co-process or window function.
 *
 * <pre>{@code
 * // in open
 * noise = KeyedDraws.open(getRuntimeContext(), spec);
 * // for each record or window
 * long value = noise.call(context.getCurrentKey(), draws -> draws.draw(distribution));
 * }</pre>
 *
 * <p>A {@link RuntimeContext} does not show the current key, so the caller passes it: it must be
 * the key that {@code keyBy} gave the record, or a {@code Key} that stands for it alone. All
 * windows of a key share the key's stream. Each call reads and writes state at most once, however
 * many draws it makes.
 */
public final class KeyedDraws {
  private final StateDraws draws;

  private KeyedDraws(StateDraws draws) {
    this.draws = draws;
    draws.distrustKeys();
  }

  /** Opens the function's stream. Call it once, in {@code open}. */
  public static KeyedDraws open(RuntimeContext context, StreamSpec spec) throws IOException {
    return open(context, spec, StateDraws.DEFAULT_STATE);
  }

  /**
   * Opens a further stream in the same function.
   *
   * @param stateName names its keyed state. Like any state name it must never change, or the stream
   *     starts over.
   */
  public static KeyedDraws open(RuntimeContext context, StreamSpec spec, String stateName)
      throws IOException {
    return new KeyedDraws(new StateDraws(context, spec, stateName, Mode.PLAIN));
  }

  /** Gives {@code body} the current key's draws, stores their state, and returns its result. */
  public <R> R call(Object currentKey, FunctionWithException<Draws, R, Exception> body)
      throws Exception {
    draws.begin(Objects.requireNonNull(currentKey, "currentKey"));
    try {
      return body.apply(draws);
    } finally {
      draws.end();
    }
  }

  /** As {@link #call}, for a body with no result. */
  public void run(Object currentKey, ThrowingConsumer<Draws, Exception> body) throws Exception {
    call(
        currentKey,
        current -> {
          body.accept(current);
          return current;
        });
  }
}
