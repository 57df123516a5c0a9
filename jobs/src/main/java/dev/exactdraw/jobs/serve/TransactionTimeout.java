package dev.exactdraw.jobs.serve;

import java.math.BigInteger;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.streaming.api.environment.CheckpointConfig;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/**
 * Keeps a running job's transactions from timing out before their commit.
 *
 * <p>A transaction opens after one checkpoint starts, and is committed when a later one completes.
 * From one start to the next is at most timeout + interval + pause. With f failed checkpoints
 * tolerated in between, it is thus open for at most (f + 1)(interval + pause) + (f + 2) timeouts.
 */
final class TransactionTimeout {
  private static final long LEAST_CHECKPOINT_TIMEOUT = 1000;

  private TransactionTimeout() {}

  /**
   * Shortens Flink's default checkpoint timeout to fit, and refuses settings that do not. They are
   * read from the environment, which has a cluster's configuration file as well as {@code -D}.
   */
  static void fitCheckpoints(StreamExecutionEnvironment env, int transactionMillis) {
    CheckpointConfig checkpoints = env.getCheckpointConfig();
    // The last tenth is left for the commit itself.
    BigInteger allowed = BigInteger.valueOf(transactionMillis - transactionMillis / 10);
    BigInteger cycles = BigInteger.valueOf(checkpoints.getTolerableCheckpointFailureNumber() + 1L);
    BigInteger timeouts = cycles.add(BigInteger.ONE);
    BigInteger waits =
        BigInteger.valueOf(checkpoints.getCheckpointInterval())
            .add(BigInteger.valueOf(checkpoints.getMinPauseBetweenCheckpoints()))
            .multiply(cycles);
    BigInteger timeout = BigInteger.valueOf(checkpoints.getCheckpointTimeout());
    if (env.getConfiguration().getOptional(CheckpointingOptions.CHECKPOINTING_TIMEOUT).isEmpty()) {
      BigInteger fitting = allowed.subtract(waits).divide(timeouts);
      timeout = timeout.min(fitting).max(BigInteger.valueOf(LEAST_CHECKPOINT_TIMEOUT));
    }
    BigInteger open = waits.add(timeouts.multiply(timeout));
    if (open.compareTo(allowed) > 0) {
      throw new IllegalArgumentException(
          ("Kafka could drop values before their commit: transaction.timeout.ms is %s, but a"
                  + " transaction may stay open for %s ms, and must take at most nine tenths of"
                  + " that timeout. Raise it in --kafka-config, or lower these options of"
                  + " execution.checkpointing: interval (%s ms), min-pause (%s ms), timeout (%s"
                  + " ms), tolerable-failed-checkpoints (%s)")
              .formatted(
                  transactionMillis,
                  open,
                  checkpoints.getCheckpointInterval(),
                  checkpoints.getMinPauseBetweenCheckpoints(),
                  timeout,
                  checkpoints.getTolerableCheckpointFailureNumber()));
    }
    checkpoints.setCheckpointTimeout(timeout.longValueExact());
  }
}
