package dev.exactdraw.jobs.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.util.OutputTag;

/** What is written about a request that was not answered. */
final class DeadLetters {
  static final OutputTag<String> TAG = new OutputTag<>("dead-letters", Types.STRING);

  /** A letter must fit in a Kafka record; its partition and offset lead to the whole request. */
  private static final int MAX_QUOTED = 10_000;

  private DeadLetters() {}

  static String letter(Message message, String cause) {
    byte[] body = message.body();
    ObjectNode letter = JsonNodeFactory.instance.objectNode();
    letter.set("id", Request.idOf(body));
    return letter
        .put("cause", cause.substring(0, Math.min(cause.length(), MAX_QUOTED)))
        .put("partition", message.partition())
        .put("offset", message.offset())
        .put("request", new String(body, 0, Math.min(body.length, MAX_QUOTED), UTF_8))
        .toString();
  }
}
