package dev.exactdraw.jobs.serve;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.JavaProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.connector.kafka.sink.KafkaCommittable;
import org.apache.flink.connector.kafka.sink.internal.FlinkKafkaInternalProducer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve} against a real broker that aborts its transactions and deletes its requests. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no broker")
@Timeout(value = 5, unit = MINUTES)
class LossITCase {
  private static final String LAW = "uniform(0, 999999)";

  private static final String STORED_RUN = "003a1699c77d2eb3";

  /** A loss must end the job even so. */
  private static final String RESTARTS = "-Drestart-strategy.type=exponential-delay";

  @TempDir static Path folder;
  private static Broker broker;
  private static Admin admin;

  @BeforeAll
  static void startBroker() throws Exception {
    broker = new Broker(folder);
    broker.create("spare", "spare-values", "spare-dead");
    admin = Admin.create(client());
  }

  @AfterAll
  static void stopBroker() {
    admin.close();
    broker.close();
  }

  private static Properties client() {
    Properties client = new Properties();
    client.put("bootstrap.servers", broker.address);
    return client;
  }

  /** Creates three topics, and returns the command that serves them. */
  private static List<Object> service(String name) throws Exception {
    broker.create(name + "-requests", name + "-values", name + "-dead");
    return command(name + "-requests", name);
  }

  private static List<Object> command(String requests, String name) {
    return List.of(
        "serve",
        "--seed=42",
        "--parallelism=1",
        "--bootstrap-servers=" + broker.address,
        "--requests=" + requests,
        "--values=" + name + "-values",
        "--dead-letters=" + name + "-dead",
        "--checkpoint-dir=" + folder.resolve(name),
        RESTARTS);
  }

  private static long send(String topic, int partition, String key) throws Exception {
    String request = "{\"key\":\"%s\",\"distribution\":\"%s\"}".formatted(key, LAW);
    try (KafkaProducer<String, String> producer = broker.producer()) {
      return producer.send(new ProducerRecord<>(topic, partition, key, request)).get().offset();
    }
  }

  private static void sendAndExpire(String topic, int partition) throws Exception {
    RecordsToDelete all = RecordsToDelete.beforeOffset(send(topic, partition, "expired") + 1);
    admin.deleteRecords(Map.of(new TopicPartition(topic, partition), all)).all().get();
  }

  private static String answer(String key, int draw) {
    long[] values =
        Sampler.seeded(42, "default", key)
            .longs(Distributions.parse(LAW))
            .limit(draw + 1)
            .toArray();
    return "{\"id\":null,\"key\":\"%s\",\"draw\":%d,\"value\":\"%d\"}"
        .formatted(key, draw, values[draw]);
  }

  private static List<String> readUpTo(String topic, String isolation, String last) {
    List<String> records = new ArrayList<>();
    try (KafkaConsumer<String, String> consumer = broker.consumer(topic, isolation)) {
      while (!records.contains(last)) {
        consumer.poll(Duration.ofMillis(50)).forEach(record -> records.add(record.value()));
      }
    }
    return records;
  }

  private static String failure(Object... command) {
    CommandResult result = CommandResult.of(command);
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    return result.err();
  }

  private static List<String> openTransactions() throws Exception {
    return admin.listTransactions().all().get().stream()
        .filter(transaction -> transaction.state() == TransactionState.ONGOING)
        .map(TransactionListing::transactionalId)
        .filter(id -> !id.contains(STORED_RUN))
        .toList();
  }

  @Test
  void aFailedCommitEndsTheJobUntilItsLossIsAccepted() throws Exception {
    List<Object> serve = service("aborted");
    sendAndExpire("aborted-requests", 1);
    CompletableFuture<String> running = CompletableFuture.supplyAsync(() -> failure(serve));
    int sent = 0;
    // A checkpoint may commit the value before it is aborted; then try with another.
    for (boolean aborted = false; !aborted; ) {
      send("aborted-requests", 0, "a");
      readUpTo("aborted-values", "read_uncommitted", answer("a", sent++));
      List<String> open = openTransactions();
      admin.fenceProducers(open).all().get();
      aborted = !open.isEmpty();
    }
    String message = running.get();
    String checkpoint = message.replaceAll("(?s).*--accept-loss (\\d+).*", "$1");
    String loss = "its records of checkpoint " + checkpoint + " in topic 'aborted-values' are lost";
    assertThat(message).contains(loss);
    assertThat(failure(serve, "--accept-loss", Long.parseLong(checkpoint) - 1)).contains(loss);

    send("aborted-requests", 0, "a");
    try (JavaProcess job = JavaProcess.exactdraw(folder, serve, "--accept-loss", checkpoint)) {
      assertThat(readUpTo("aborted-values", "read_committed", answer("a", sent)))
          .hasSize(sent)
          .doesNotContain(answer("a", sent - 1));
      job.kill();
      assertThat(job.result().err()).contains("Warning: Kafka aborted", loss);
    }

    // Partition 1 was never read from. Its first offset was gone before the run, its second not.
    sendAndExpire("aborted-requests", 1);
    assertThat(failure(serve)).contains("deleted offsets 1 to 1 in partition 1", "--skip-to 1=2");
  }

  @Test
  void aCommitThatFailsOnRestoreIsJudgedByWhatKafkaKnows() {
    Properties settings = client();
    settings.put("key.serializer", StringSerializer.class);
    settings.put("value.serializer", StringSerializer.class);
    KafkaCommittable committed;
    try (var producer = new FlinkKafkaInternalProducer<String, String>(settings, "done-0-7")) {
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>("spare", "value"));
      producer.flush();
      committed = KafkaCommittable.of(producer);
      producer.commitTransaction();
    }
    KafkaCommittable forgotten = new KafkaCommittable(1, (short) 0, "forgotten-0-7", null);
    Exception refusal = new IllegalStateException();

    assertThat(new FailedCommits(client(), "spare", 6).wasCommitted(committed, refusal)).isTrue();
    assertThat(new FailedCommits(client(), "spare", 7).wasCommitted(forgotten, refusal)).isFalse();
    assertThatExceptionOfType(LossException.class)
        .isThrownBy(() -> new FailedCommits(client(), "spare", 6).wasCommitted(forgotten, refusal))
        .withMessageContainingAll("no longer knows", "--accept-loss 7");
  }

  /** Release 0.1.0 stored it after two requests for key "a" in partition 0, and none in 1. */
  @Test
  void aStoredCheckpointGoesOnAndMissesNoExpiredRequest() throws Exception {
    List<Object> serve = service("stored");
    Path stored = Path.of("src/test/resources/serve-0.1.0");
    Path checkpoint = Files.createDirectories(folder.resolve("stored/checkpoints/job/chk-1"));
    Files.copy(stored.resolve("_metadata"), checkpoint.resolve("_metadata"));
    Files.writeString(
        folder.resolve("stored/manifest.properties"),
        Files.readString(stored.resolve("manifest.properties"))
            .replace("127.0.0.1\\:19192", broker.address));
    send("stored-requests", 0, "a");
    send("stored-requests", 0, "a");
    sendAndExpire("stored-requests", 1);

    assertThat(failure(serve)).contains("deleted offsets 0 to 0 in partition 1", "--skip-to 1=1");
    assertThat(CommandResult.of(serve, "--skip-to", "1=2").err()).contains("from 0 to 1");

    send("stored-requests", 0, "a");
    try (JavaProcess job =
        JavaProcess.exactdraw(folder, serve, "--skip-to", "1=1", JavaProcess.QUICK_CHECKPOINTS)) {
      assertThat(readUpTo("stored-values", "read_committed", answer("a", 2))).hasSize(1);
      job.kill();
      assertThat(job.result().err()).contains("Warning: skipping offsets 0 to 0 in partition 1");
    }

    admin.createPartitions(Map.of("stored-requests", NewPartitions.increaseTo(3))).all().get();
    sendAndExpire("stored-requests", 2);
    assertThat(failure(serve, "--skip-to", "1=1"))
        .contains("deleted offsets 0 to 0 in partition 2", "--skip-to 1=1,2=1");
  }

  @Test
  void settingsThatLoseRecordsAreRefused() throws Exception {
    Path settings = Files.writeString(folder.resolve("short"), "transaction.timeout.ms=2000");
    CommandResult slow =
        CommandResult.of(
            command("spare", "spare"),
            "--kafka-config=" + settings,
            "-Dexecution.checkpointing.interval=15s");
    assertThat(slow.err()).contains("transaction.timeout.ms is 2000", "interval (15000 ms)");
    assertThat(slow.status()).isEqualTo(2);

    NewTopic compacted = new NewTopic("compacted", 1, (short) 1);
    admin.createTopics(List.of(compacted.configs(Map.of("cleanup.policy", "compact")))).all().get();
    send("compacted", 0, "a");
    assertThat(CommandResult.of(command("compacted", "spare")).err()).contains("is compacted");
  }
}
