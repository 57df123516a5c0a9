package dev.exactdraw.jobs.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.Map;
import java.util.Properties;
import org.apache.flink.api.connector.sink2.Sink;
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
  private final KafkaOptions kafka;
  private final String runId;
  private final long lossesAcceptedUpTo;

  /** The id must stay the same across resumes, which abort an earlier attempt's transactions. */
  Topics(KafkaOptions kafka, String runId, long lossesAcceptedUpTo) {
    this.kafka = kafka;
    this.runId = runId;
    this.lossesAcceptedUpTo = lossesAcceptedUpTo;
  }

  GaplessSource requests(Map<Integer, Long> skipTo) {
    KafkaSource<Message> source =
        KafkaSource.<Message>builder()
            .setProperties(kafka.properties())
            .setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")
            .setTopics(kafka.requests)
            .setStartingOffsets(new EarliestWithoutGaps())
            .setDeserializer(new Message.Reader())
            .build();
    return new GaplessSource(
        source, new Gaps(kafka.properties(), kafka.requests, Map.copyOf(skipTo)));
  }

  Sink<Tuple2<String, String>> values() {
    String topic = kafka.values;
    return sink(
        "values",
        topic,
        (answer, context, timestamp) ->
            new ProducerRecord<>(topic, answer.f0.getBytes(UTF_8), answer.f1.getBytes(UTF_8)));
  }

  Sink<String> deadLetters() {
    String topic = kafka.deadLetters;
    return sink(
        "dead-letters",
        topic,
        (letter, context, timestamp) -> new ProducerRecord<>(topic, letter.getBytes(UTF_8)));
  }

  private <T> Sink<T> sink(String name, String topic, KafkaRecordSerializationSchema<T> records) {
    Properties properties = kafka.properties();
    properties.setProperty(
        ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, Integer.toString(kafka.transactionMillis()));
    KafkaSink<T> sink =
        KafkaSink.<T>builder()
            .setKafkaProducerConfig(properties)
            .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
            .setTransactionalIdPrefix("exactdraw-" + runId + "-" + name)
            .setRecordSerializer(records)
            .build();
    return new CheckedSink<>(
        sink, new FailedCommits(kafka.properties(), topic, lossesAcceptedUpTo));
  }

  /** Makes the consumer fail at an offset that is gone, where it would jump to another. */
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
