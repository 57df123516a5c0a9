package dev.exactdraw.jobs.serve;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.JavaProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve} against a real broker, killed while it holds values that are not committed. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no broker")
class ServeITCase {
  private static final List<String> LAWS =
      List.of("poisson(3.7)", "uniform(-1e30, 1e30)", "binomial(20, 0.3)");

  @TempDir static Path folder;
  private static Broker broker;

  private final Random random = new Random(4);
  private final Map<String, Sampler> samplers = new HashMap<>();
  private final List<String> expectedValues = new ArrayList<>();
  private final List<String> badIds = new ArrayList<>();
  private int requests;
  private JavaProcess job;

  @BeforeAll
  static void startBroker() throws Exception {
    broker = new Broker(folder);
    broker.create("requests", "values", "dead");
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @AfterEach
  void kill() {
    if (job != null) {
      job.kill();
    }
  }

  private static String[] serve(String values, String... more) {
    String options = "serve --seed 42 --requests requests --dead-letters dead --values " + values;
    return Stream.of(
            options.split(" "),
            new String[] {"--bootstrap-servers", broker.address},
            new String[] {"--checkpoint-dir", folder.resolve("state").toString()},
            more)
        .flatMap(Stream::of)
        .toArray(String[]::new);
  }

  private void start(int parallelism, String checkpointInterval) throws IOException {
    String[] arguments =
        serve(
            "values",
            "--parallelism=" + parallelism,
            "-Dexecution.checkpointing.min-pause=" + checkpointInterval,
            "-Dexecution.checkpointing.interval=" + checkpointInterval);
    job = JavaProcess.exactdraw(folder, List.of(arguments));
  }

  /** Sends good and bad requests for the same keys, and notes what the plain sampler gives. */
  private void send(int count) {
    try (KafkaProducer<String, String> producer = broker.producer()) {
      for (int i = 0; i < count; i++) {
        String id = "r" + requests++;
        String key = "key-" + random.nextInt(20);
        String law = i % 10 == 3 ? "poisson(-1)" : LAWS.get(random.nextInt(LAWS.size()));
        int draws = i % 10 == 7 ? -1 : 1 + random.nextInt(5);
        String request = "{\"id\":\"%s\",\"key\":\"%s\",\"distribution\":\"%s\",\"count\":%d}";
        producer.send(
            new ProducerRecord<>("requests", key, request.formatted(id, key, law, draws)));
        if (i % 10 == 3 || i % 10 == 7) {
          badIds.add("\"" + id + "\"");
          continue;
        }
        Sampler sampler = samplers.computeIfAbsent(key, k -> Sampler.seeded(42, "default", k));
        for (int d = 0; d < draws; d++) {
          long number = sampler.state().draws();
          expectedValues.add(
              "{\"id\":\"%s\",\"key\":\"%s\",\"draw\":%d,\"value\":\"%s\"}"
                  .formatted(id, key, number, sampler.drawBig(Distributions.parse(law))));
        }
      }
      producer.send(new ProducerRecord<>("requests", "no body", null));
      badIds.add("null");
    }
  }

  /** Waits for a number of records, and returns all that can then be read. */
  private List<String> read(String topic, String isolation, int count) throws IOException {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(4));
    List<String> records = new ArrayList<>();
    try (KafkaConsumer<String, String> consumer = broker.consumer(topic, isolation)) {
      for (boolean more = true; more || records.size() < count; ) {
        int before = records.size();
        consumer.poll(Duration.ofMillis(300)).forEach(record -> records.add(record.value()));
        more = records.size() > before;
        assertThat(job.isAlive() && Instant.now().isBefore(deadline))
            .as("%d of %d in %s%n%s", before, count, topic, job.errSoFar())
            .isTrue();
      }
    }
    return records;
  }

  @Test
  void eachValueAndDeadLetterIsCommittedOnceThroughKillsAndRescaling() throws Exception {
    send(200);
    start(1, "500ms");
    int committed = read("values", "read_committed", expectedValues.size()).size();
    kill();

    // With no checkpoint in this attempt, the kill is sure to find values in an open transaction.
    send(200);
    start(2, "5min");
    read("values", "read_uncommitted", expectedValues.size());
    assertThat(read("values", "read_committed", committed).size())
        .as(job.errSoFar())
        .isEqualTo(committed);
    kill();

    send(200);
    start(3, "500ms");
    List<String> values = read("values", "read_committed", expectedValues.size());
    assertThat(values.stream().collect(groupingBy(value -> value.split(",")[1])))
        .isEqualTo(expectedValues.stream().collect(groupingBy(value -> value.split(",")[1])));
    assertThat(read("values", "read_uncommitted", values.size() + 1))
        .hasSizeGreaterThan(values.size());

    List<String> letters = read("dead", "read_committed", badIds.size());
    assertThat(letters)
        .map(letter -> letter.split("[:,]")[1])
        .containsExactlyInAnyOrderElementsOf(badIds);
    assertThat(letters)
        .anyMatch(letter -> letter.matches(".*\"cause\":\"[^\"]*mean.*"))
        .anyMatch(letter -> letter.contains("\"cause\":\"count is -1"));
  }

  @Test
  void missingTopicIsRefusedBeforeTheJobStarts() {
    CommandResult result = CommandResult.of((Object[]) serve("valeus"));
    assertThat(result.err()).contains("no topic 'valeus'", "did you mean 'values'");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void badClientSettingsDoNotShowTheirSecrets() throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("client.properties"),
            "security.protocol=SASL_PLAINTEXT\nsasl.mechanism=PLAIN\n"
                + "sasl.jaas.config=Module required password=open sesame;\n");
    CommandResult result =
        CommandResult.of((Object[]) serve("values", "--kafka-config", settings.toString()));
    assertThat(result.err()).contains("--kafka-config").doesNotContain("sesame");
    assertThat(result.status()).isEqualTo(2);
  }
}
