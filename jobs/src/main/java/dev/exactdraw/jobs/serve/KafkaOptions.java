package dev.exactdraw.jobs.serve;

import dev.exactdraw.internal.Spelling;
import dev.exactdraw.jobs.cli.Failures;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the topics are, and how to reach them. */
final class KafkaOptions {
  private static final String CHECK_MILLIS = "15000";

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
  void check() throws InterruptedException {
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
  }

  private Set<String> existingTopics() throws InterruptedException {
    Properties properties = properties();
    properties.putIfAbsent(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, CHECK_MILLIS);
    properties.putIfAbsent(
        AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
        properties.get(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG));
    Admin admin;
    try {
      admin = Admin.create(properties);
    } catch (KafkaException e) {
      // Kafka hides passwords in a ConfigException, but its other messages may quote them.
      Throwable cause = e.getCause() instanceof ConfigException config ? config : e;
      throw new IllegalArgumentException(
          "check --bootstrap-servers and --kafka-config: "
              + (cause instanceof ConfigException ? cause.getMessage() : "Kafka refuses them"));
    }
    try {
      return admin.listTopics().names().get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("cannot reach Kafka at " + servers + ": " + e.getCause(), e);
    } finally {
      admin.close(Duration.ZERO);
    }
  }
}
