package dev.exactdraw.jobs.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransactionTimeoutTest {
  @TempDir Path folder;

  private static long checkpointTimeout(int transactionMillis, String options) {
    Configuration configuration = new Configuration();
    for (String option : options.split(" ", -1)) {
      String[] parts = option.split("=", 2);
      configuration.setString("execution.checkpointing." + parts[0], parts[1]);
    }
    StreamExecutionEnvironment env = new StreamExecutionEnvironment(configuration);
    TransactionTimeout.fitCheckpoints(env, transactionMillis);
    return env.getCheckpointConfig().getCheckpointTimeout();
  }

  @ParameterizedTest
  @CsvSource({
    "900000, interval=3s min-pause=1s, 403000",
    "60000, interval=4s tolerable-failed-checkpoints=2, 10500",
    "10000, interval=1s timeout=4s, 4000",
    "86400000, interval=3s, 600000"
  })
  void checkpointsGetTheTimeThatIsLeft(int transactionMillis, String options, long expected) {
    assertThat(checkpointTimeout(transactionMillis, options)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2000, interval=15s, open for 17000 ms",
    "10000, interval=1s timeout=4001ms, open for 9002 ms",
    "900000, interval=1d, interval (86400000 ms)",
    "900000, interval=1s min-pause=20min, min-pause (1200000 ms)",
    "900000, interval=1s timeout=10min, timeout (600000 ms)",
    "900000, interval=1s tolerable-failed-checkpoints=2147483647, checkpoints (2147483647)",
    "900000, interval=1s timeout=9223372036854775807ms, transaction.timeout.ms is 900000",
    "900000, interval=0, Checkpoint interval"
  })
  void refusesWhatCanOutlastATransaction(int transactionMillis, String options, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checkpointTimeout(transactionMillis, options))
        .withMessageContaining(message);
  }

  @Test
  void theTimeoutIsReadAsKafkaReadsIt() throws IOException {
    Path provided = Files.writeString(folder.resolve("provided"), "millis=2500");
    assertThat(transactionMillis("")).isEqualTo(900_000);
    assertThat(transactionMillis("transaction.timeout.ms : 2000  ")).isEqualTo(2000);
    assertThat(
            transactionMillis(
                """
                config.providers=file
                config.providers.file.class=org.apache.kafka.common.config.provider.FileConfigProvider
                transaction.timeout.ms=${file:%s:millis}
                """
                    .formatted(provided)))
        .isEqualTo(2500);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> transactionMillis("transaction.timeout.ms=2s"))
        .withMessageContainingAll("--kafka-config", "transaction.timeout.ms");
  }

  private int transactionMillis(String settings) throws IOException {
    KafkaOptions kafka = new KafkaOptions();
    kafka.servers = "127.0.0.1:9092";
    kafka.configFile = Files.writeString(folder.resolve("client.properties"), settings);
    return kafka.transactionMillis();
  }
}
