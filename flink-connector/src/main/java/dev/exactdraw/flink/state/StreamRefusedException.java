package dev.exactdraw.flink.state;

import dev.exactdraw.internal.Internal;
import org.apache.flink.runtime.throwable.ThrowableAnnotation;
import org.apache.flink.runtime.throwable.ThrowableType;

/**
 * The job is so configured that it would give wrong or repeated values. A restart cannot help, so
 * Flink tries none, and deletes the checkpoints that it was not told to retain. Hence this is
 * thrown only as a task starts, and never for what a record holds.
 */
@Internal
@ThrowableAnnotation(ThrowableType.NonRecoverableError)
public final class StreamRefusedException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  public StreamRefusedException(String message) {
    super(message);
  }
}
