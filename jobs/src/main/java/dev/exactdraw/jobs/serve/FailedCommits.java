package dev.exactdraw.jobs.serve;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.flink.connector.kafka.sink.KafkaCommittable;
import org.apache.kafka.clients.admin.TransactionDescription;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.common.errors.TransactionalIdNotFoundException;

/**
 * Asks Kafka what became of a transaction whose commit failed. The failure itself does not tell: a
 * restore commits its checkpoint's transactions again, and Kafka may refuse one that it has
 * committed just as it refuses one that it has aborted.
 *
 * @param acceptedUpTo the last checkpoint whose losses the user has accepted
 */
record FailedCommits(Properties client, String topic, long acceptedUpTo) implements Serializable {
  /** Returns false only for a loss that the user has accepted, and throws for any other. */
  boolean wasCommitted(KafkaCommittable transaction, Throwable failure) {
    String id = transaction.getTransactionalId();
    TransactionDescription found = describe(id, failure).orElse(null);
    if (found != null && isSame(transaction, found)) {
      TransactionState state = found.state();
      if (state == TransactionState.COMPLETE_COMMIT || state == TransactionState.PREPARE_COMMIT) {
        return true;
      }
      if (state == TransactionState.ONGOING) {
        throw unconfirmed(id, failure);
      }
    }
    // The connector ends each id with the number of the checkpoint that it was opened for.
    long checkpoint = Long.parseLong(id.substring(id.lastIndexOf('-') + 1));
    String loss =
        found == null
            ? "Kafka no longer knows transaction %s, so the records of checkpoint %s in topic '%s'"
                    .formatted(id, checkpoint, topic)
                + " are lost unless they were committed before the job stopped"
            : "Kafka aborted transaction %s before its commit, so its records of checkpoint %s in"
                    .formatted(id, checkpoint)
                + " topic '%s' are lost".formatted(topic);
    if (checkpoint <= acceptedUpTo) {
      System.err.println("Warning: " + loss + ". Going on, as --accept-loss allows.");
      return false;
    }
    throw new LossException(
        loss
            + ". That follows a stop or stall of more than "
            + (found == null
                ? "the brokers' transactional.id.expiration.ms"
                : "transaction.timeout.ms")
            + ". Their requests will not be answered again, but a consumer with"
            + " isolation.level=read_uncommitted can read the records while the topic keeps them."
            + " To go on without that checkpoint's uncommitted values and dead letters, run the"
            + " same command with --accept-loss "
            + checkpoint,
        failure);
  }

  /** Ending a transaction raises the epoch by one, on brokers from Kafka 4. */
  private static boolean isSame(KafkaCommittable transaction, TransactionDescription found) {
    int later = found.producerEpoch() - transaction.getEpoch();
    return found.producerId() == transaction.getProducerId() && (later == 0 || later == 1);
  }

  private Optional<TransactionDescription> describe(String id, Throwable failure) {
    try {
      return Optional.of(
          Brokers.ask(client, admin -> admin.describeTransactions(List.of(id)).description(id)));
    } catch (Brokers.NoAnswerException e) {
      if (e.getCause() instanceof TransactionalIdNotFoundException) {
        return Optional.empty();
      }
      e.addSuppressed(failure);
      throw unconfirmed(id, e);
    }
  }

  private IllegalStateException unconfirmed(String id, Throwable failure) {
    IllegalStateException unconfirmed =
        new IllegalStateException(
            ("Kafka did not confirm the commit of transaction %s to topic '%s' (%s). Run the same"
                    + " command again within transaction.timeout.ms, and nothing is lost")
                .formatted(id, topic, failure.getMessage()));
    unconfirmed.addSuppressed(failure);
    return unconfirmed;
  }
}
