package dev.exactdraw.jobs.serve;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.StringJoiner;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;

/**
 * Offsets of the request topic that were deleted unread. Skipping them changes later values, so
 * only those before the run's first start, or that the user has given up, are skipped.
 *
 * @param skipTo the offset before which nothing is read, by partition
 */
record Gaps(Properties client, String topic, Map<Integer, Long> skipTo) implements Serializable {
  /**
   * Gives a split an offset. The connector marks a partition that it has never read from as
   * "earliest", in checkpoints too, and would start at whatever is left of it.
   */
  KafkaPartitionSplit place(KafkaPartitionSplit split) {
    long due = Math.max(0, split.getStartingOffset());
    long start = Math.max(due, skipTo.getOrDefault(split.getPartition(), 0L));
    if (start > due) {
      System.err.println(
          "Warning: skipping %s of topic '%s', which Kafka has deleted."
              .formatted(range(split.getPartition(), due, start), topic));
    }
    return new KafkaPartitionSplit(split.getTopicPartition(), start);
  }

  LossException explain(OffsetOutOfRangeException failure) {
    SortedMap<Integer, Long> starts = Brokers.trimmedStarts(client, topic);
    StringJoiner deleted = new StringJoiner(", and ");
    for (var due : failure.offsetOutOfRangePartitions().entrySet()) {
      int partition = due.getKey().partition();
      long start = starts.getOrDefault(partition, 0L);
      if (start <= due.getValue()) {
        return new LossException(
            ("partition %s of topic '%s' ends before offset %s, which the job has reached: it was"
                    + " cut back or made anew. Bring its records back, or start a new run with"
                    + " another --checkpoint-dir and --stream")
                .formatted(partition, topic, due.getValue()),
            failure);
      }
      deleted.add(range(partition, due.getValue(), start));
    }
    return new LossException(
        ("Kafka deleted %s of topic '%s' before they were read. Requests there got no answer, and"
                + " later ones for their keys would get their values. To go on without all that"
                + " has been deleted so far, run the same command with --skip-to %s")
            .formatted(
                deleted,
                topic,
                starts.entrySet().stream().map(Object::toString).collect(joining(","))),
        failure);
  }

  private static String range(int partition, long from, long end) {
    return "offsets " + from + " to " + (end - 1) + " in partition " + partition;
  }
}
