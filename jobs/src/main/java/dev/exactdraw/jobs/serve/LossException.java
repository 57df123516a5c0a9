package dev.exactdraw.jobs.serve;

import org.apache.flink.runtime.throwable.ThrowableAnnotation;
import org.apache.flink.runtime.throwable.ThrowableType;

/**
 * Kafka no longer has something that the job needs. A restart would only meet the same loss, out of
 * the user's sight, so this ends the job under any restart strategy. Its checkpoints are retained.
 */
@ThrowableAnnotation(ThrowableType.NonRecoverableError)
final class LossException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Kafka's own failure is not made the cause, since a failed job reports its root cause. */
  LossException(String message, Throwable fromKafka) {
    super(message);
    addSuppressed(fromKafka);
  }
}
