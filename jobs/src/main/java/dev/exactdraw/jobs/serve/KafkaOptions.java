package dev.exactdraw.jobs.serve;

import dev.exactdraw.internal.Spelling;
import dev.exactdraw.jobs.cli.Failures;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the topics are, and how to reach them. */
final class KafkaOptions {
  /** The most that a broker allows by default. Flink's default of an hour would be refused. */
  private static final int TRANSACTION_MILLIS = 900_000;

  /** Settings that the guarantee rests on, or that have an option of their own. */
  private static final List<String> RESERVED =
      List.of("bootstrap.servers", "isolation.level", "auto.offset.reset", "transactional.id");

  @Option(
      names = "--bootstrap-servers",
      required = true,
      paramLabel = "HOST:PORT",
      description = "Kafka brokers, with commas between them.")
  String servers;

  @Option(
      names = "--requests",
      required = true,
      paramLabel = "TOPIC",
      description = "The topic to read, from its start.")
  String requests;

  @Option(
      names = "--values",
      required = true,
      paramLabel = "TOPIC",
      description = "The topic that gets a record for each value.")
  String values;

  @Option(
      names = "--dead-letters",
      required = true,
      paramLabel = "TOPIC",
      description = "The topic that gets each bad request, with its cause.")
  String deadLetters;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "A properties file for the Kafka clients, such as for TLS and SASL.")
  @Nullable Path configFile;

  /** Returns the settings that all clients share. */
  Properties properties() {
    Properties properties = new Properties();
    if (configFile != null) {
      try (Reader in = Files.newBufferedReader(configFile)) {
        properties.load(in);
      } catch (IOException e) {
        throw new IllegalArgumentException("--kafka-config: " + Failures.describe(e), e);
      }
    }
    for (String name : RESERVED) {
      if (properties.containsKey(name)) {
        throw new IllegalArgumentException("--kafka-config sets " + name + ", which serve sets");
      }
    }
    properties.setProperty(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, servers);
    return properties;
  }

  /** Fails now, where a job would retry in silence, unless the three topics can be reached. */
  void check() {
    List<String> topics = List.of(requests, values, deadLetters);
    if (Set.copyOf(topics).size() < topics.size()) {
      throw new IllegalArgumentException(
          "--requests, --values and --dead-letters must be three different topics");
    }
    Set<String> existing = existingTopics();
    for (String topic : topics) {
      if (!existing.contains(topic)) {
        throw new IllegalArgumentException(
            "there is no topic '"
                + topic
                + "' at "
                + servers
                + "; create it first"
                + Spelling.nearest(topic, existing)
                    .map(t -> ", or did you mean '" + t + "'?")
                    .orElse(""));
      }
    }
    refuseCompaction();
  }

  /** Compaction leaves no gap that a consumer is told of. */
  private void refuseCompaction() {
    ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, requests);
    Collection<Config> configs;
    try {
      configs =
          Brokers.ask(properties(), admin -> admin.describeConfigs(List.of(topic)).all()).values();
    } catch (Brokers.NoAnswerException e) {
      if (e.getCause() instanceof AuthorizationException) {
        return; // Reading a topic does not need the right to see its settings.
      }
      throw e;
    }
    for (Config config : configs) {
      ConfigEntry policy = config.get(TopicConfig.CLEANUP_POLICY_CONFIG);
      if (policy != null
          && String.valueOf(policy.value()).contains(TopicConfig.CLEANUP_POLICY_COMPACT)) {
        throw new IllegalArgumentException(
            "topic '"
                + requests
                + "' is compacted, which removes a key's unread requests without"
                + " a sign; set its cleanup.policy to delete");
      }
    }
  }

  /** The timeout as a producer would read it, which may be through {@code config.providers}. */
  int transactionMillis() {
    String name = ProducerConfig.TRANSACTION_TIMEOUT_CONFIG;
    ConfigDef timeout =
        new ConfigDef()
            .define(
                name,
                ConfigDef.Type.INT,
                TRANSACTION_MILLIS,
                ConfigDef.Range.atLeast(1),
                ConfigDef.Importance.HIGH,
                "");
    try {
      return new AbstractConfig(timeout, properties(), false).getInt(name);
    } catch (KafkaException e) {
      throw refusal(e);
    }
  }

  private Set<String> existingTopics() {
    try {
      return Brokers.ask(properties(), admin -> admin.listTopics().names());
    } catch (KafkaException e) {
      throw refusal(e);
    }
  }

  /** Kafka hides passwords in a ConfigException, but its other messages may quote them. */
  private static IllegalArgumentException refusal(KafkaException e) {
    Throwable cause = e.getCause() instanceof ConfigException config ? config : e;
    return new IllegalArgumentException(
        "check --bootstrap-servers and --kafka-config: "
            + (cause instanceof ConfigException ? cause.getMessage() : "Kafka refuses them"));
  }
}
