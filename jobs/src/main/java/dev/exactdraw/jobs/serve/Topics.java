package dev.exactdraw.jobs.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.Map;
import java.util.Properties;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** The job's source and sinks, set up for exactly-once delivery. */
final class Topics {
  /** The most that a broker allows by default. Flink's default of an hour would be refused. */
  private static final String TRANSACTION_MILLIS = "900000";

  private final KafkaOptions kafka;
  private final String runId;

  /** The id must stay the same across resumes, which abort an earlier attempt's transactions. */
  Topics(KafkaOptions kafka, String runId) {
    this.kafka = kafka;
    this.runId = runId;
  }

  KafkaSource<Message> requests() {
    return KafkaSource.<Message>builder()
        .setProperties(kafka.properties())
        .setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")
        .setTopics(kafka.requests)
        .setStartingOffsets(new EarliestWithoutGaps())
        .setDeserializer(new Message.Reader())
        .build();
  }

  KafkaSink<Tuple2<String, String>> values() {
    String topic = kafka.values;
    return sink(
        "values",
        (answer, context, timestamp) ->
            new ProducerRecord<>(topic, answer.f0.getBytes(UTF_8), answer.f1.getBytes(UTF_8)));
  }

  KafkaSink<String> deadLetters() {
    String topic = kafka.deadLetters;
    return sink(
        "dead-letters",
        (letter, context, timestamp) -> new ProducerRecord<>(topic, letter.getBytes(UTF_8)));
  }

  private <T> KafkaSink<T> sink(String name, KafkaRecordSerializationSchema<T> records) {
    Properties properties = kafka.properties();
    properties.putIfAbsent(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TRANSACTION_MILLIS);
    return KafkaSink.<T>builder()
        .setKafkaProducerConfig(properties)
        .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
        .setTransactionalIdPrefix("exactdraw-" + runId + "-" + name)
        .setRecordSerializer(records)
        .build();
  }

  /** Fails if requests expire before they are read. Skipping them would change later values. */
  private static final class EarliestWithoutGaps implements OffsetsInitializer {
    private static final long serialVersionUID = 1;

    @Override
    public Map<TopicPartition, Long> getPartitionOffsets(
        Collection<TopicPartition> partitions, PartitionOffsetsRetriever retriever) {
      return OffsetsInitializer.earliest().getPartitionOffsets(partitions, retriever);
    }

    @Override
    @SuppressWarnings("deprecation") // The connector's interface still names this type.
    public OffsetResetStrategy getAutoOffsetResetStrategy() {
      return OffsetResetStrategy.NONE;
    }
  }
}
