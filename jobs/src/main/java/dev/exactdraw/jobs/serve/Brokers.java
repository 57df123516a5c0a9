package dev.exactdraw.jobs.serve;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;

/** Questions to Kafka, each on a connection of its own. They are rare. */
final class Brokers {
  private static final String PATIENCE_MILLIS = "15000";

  /** Kafka was not reached, or refused the question; the cause tells which. */
  static final class NoAnswerException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    NoAnswerException(Properties client, ExecutionException failure) {
      super(
          "cannot reach Kafka at "
              + client.get(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG)
              + ": "
              + failure.getCause(),
          failure.getCause());
    }
  }

  private Brokers() {}

  static <T> T ask(Properties client, Function<Admin, KafkaFuture<T>> question) {
    Properties settings = new Properties();
    settings.putAll(client);
    settings.putIfAbsent(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
    settings.putIfAbsent(
        AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
        settings.get(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG));
    Admin admin = Admin.create(settings);
    try {
      return question.apply(admin).get();
    } catch (ExecutionException e) {
      throw new NoAnswerException(client, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for Kafka");
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  /** The first offset that is left, in each partition that has lost its earlier ones. */
  static SortedMap<Integer, Long> trimmedStarts(Properties client, String topic) {
    Map<TopicPartition, OffsetSpec> earliest =
        ask(client, admin -> admin.describeTopics(List.of(topic)).allTopicNames()).values().stream()
            .flatMap(description -> description.partitions().stream())
            .collect(
                toMap(p -> new TopicPartition(topic, p.partition()), p -> OffsetSpec.earliest()));
    SortedMap<Integer, Long> starts = new TreeMap<>();
    ask(client, admin -> admin.listOffsets(earliest).all())
        .forEach((partition, first) -> starts.put(partition.partition(), first.offset()));
    starts.values().removeIf(offset -> offset == 0);
    return starts;
  }
}
