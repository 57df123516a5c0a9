package dev.exactdraw.jobs.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.exactdraw.Distributions;
import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A request whose form is checked. Its distribution is still only text. */
record Request(JsonNode id, JsonNode keyJson, Key key, String distribution, int count) {
  // Together these keep an answer far below Kafka's limit on a record, past which the sink fails.
  static final int MAX_BYTES = 1_000_000;
  static final int MAX_NAME_CHARACTERS = 1_000;
  static final int MAX_COUNT = 10_000;

  private static final List<String> FIELDS = List.of("key", "distribution", "count", "id");
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  /** Reads a request, or throws an {@link IllegalArgumentException} that gives the cause. */
  static Request parse(byte[] body) {
    JsonNode json = readJson(body);
    require(json.isObject(), "a request must be a JSON object with the fields " + FIELDS);
    json.fieldNames()
        .forEachRemaining(
            name -> require(FIELDS.contains(name), "unknown field '" + name + "'; use " + FIELDS));

    JsonNode id = json.hasNonNull("id") ? json.get("id") : JsonNodeFactory.instance.nullNode();
    require(
        (id.isNull() || id.isTextual() || id.isIntegralNumber()) && isShortText(id),
        "id must be text or a whole number, of at most " + MAX_NAME_CHARACTERS + " characters");
    JsonNode key = json.path("key");
    require(
        isShortText(key),
        "key must be well-formed Unicode of at most " + MAX_NAME_CHARACTERS + " characters");
    JsonNode distribution = json.path("distribution");
    require(distribution.isTextual(), "distribution must be text, such as \"poisson(3.7)\"");
    JsonNode count = json.has("count") ? json.get("count") : JsonNodeFactory.instance.numberNode(1);
    require(
        count.isInt() && count.intValue() >= 0 && count.intValue() <= MAX_COUNT,
        "count is " + count + ", but must be a whole number from 0 to " + MAX_COUNT);
    return new Request(id, key, toKey(key), distribution.textValue(), count.intValue());
  }

  /** Reads the distribution, and refuses labels that could not be sent. */
  Distribution law() {
    Distribution law = Distributions.parse(distribution);
    require(
        law.labels().stream().map(TextNode::valueOf).allMatch(Request::isShortText),
        "a label must be well-formed Unicode of at most " + MAX_NAME_CHARACTERS + " characters");
    return law;
  }

  /** Returns the id of a request that may be bad in other ways, if it can be read. */
  static @Nullable JsonNode idOf(byte[] body) {
    try {
      JsonNode id = readJson(body).get("id");
      return id != null && isShortText(id) ? id : null;
    } catch (IllegalArgumentException notJson) {
      return null;
    }
  }

  private static JsonNode readJson(byte[] body) {
    require(body.length <= MAX_BYTES, "the request is over the limit of " + MAX_BYTES + " bytes");
    try {
      return JSON.readTree(UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString());
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("the request is not UTF-8", e);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("the request is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  private static boolean isShortText(JsonNode node) {
    String text = node.isTextual() ? node.textValue() : node.toString();
    return text.length() <= MAX_NAME_CHARACTERS && UTF_8.newEncoder().canEncode(text);
  }

  private static Key toKey(JsonNode key) {
    if (key.isTextual() && !key.textValue().isEmpty()) {
      return Key.of(key.textValue());
    }
    if (key.isIntegralNumber() && key.canConvertToLong()) {
      return Key.of(key.longValue());
    }
    require(
        key.isArray() && !key.isEmpty(),
        "key must be text that is not empty, a whole number of 64 bits, or an array of those");
    return Key.tuple(StreamSupport.stream(key.spliterator(), false).map(Request::toKey).toList());
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }

  /** Returns the JSON of one value. The value is text, as many JSON readers round numbers. */
  String answer(long draw, String value) {
    ObjectNode answer = JSON.createObjectNode();
    answer.set("id", id);
    answer.set("key", keyJson);
    return answer.put("draw", draw).put("value", value).toString();
  }
}
