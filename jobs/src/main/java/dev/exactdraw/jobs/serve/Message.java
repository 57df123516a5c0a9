package dev.exactdraw.jobs.serve;

import java.util.Objects;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A record of the request topic, not yet looked at. Public so that Flink takes it as a POJO. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Message(int partition, long offset, byte[] body) {
  static final TypeInformation<Message> TYPE = TypeInformation.of(Message.class);

  /** Takes any record as it is, so that no record can fail the source. */
  static final class Reader implements KafkaRecordDeserializationSchema<Message> {
    private static final long serialVersionUID = 1;

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Message> out) {
      byte[] body = Objects.requireNonNullElse(record.value(), new byte[0]);
      out.collect(new Message(record.partition(), record.offset(), body));
    }

    @Override
    public TypeInformation<Message> getProducedType() {
      return TYPE;
    }
  }
}
