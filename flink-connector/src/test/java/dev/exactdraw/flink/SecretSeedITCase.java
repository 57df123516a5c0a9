package dev.exactdraw.flink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.FailOnce;
import dev.exactdraw.flink.testing.Plain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.InstantiationUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretSeedITCase {
  private static final String SECRET = "sixteen or more secret bytes";

  @TempDir Path folder;

  private static DataStream<String> draw(StreamExecutionEnvironment env, StreamSpec spec) {
    return env.fromData("a").keyBy(Subtask::keyOf).process(new Subtask.DrawEach(spec));
  }

  private static String firstLine(byte[] seed) {
    return "a=" + new Plain(Seed.of(seed), "noise").next("a");
  }

  private static String jobGraphOf(StreamSpec spec) throws Exception {
    var env = Cluster.env(1);
    draw(env, spec);
    byte[] graph = InstantiationUtil.serializeObject(env.getStreamGraph().getJobGraph());
    return new String(graph, ISO_8859_1);
  }

  @Test
  void aSeedFileIsReadByTheTaskAndStaysOutOfTheJobGraph() throws Exception {
    Path file = folder.resolve("seed");
    StreamSpec spec = StreamSpec.ofSeedFile(file, "noise");
    Files.writeString(file, SECRET);

    assertThat(jobGraphOf(StreamSpec.of(Seed.fromFile(file), "noise")).contains(SECRET)).isTrue();
    assertThat(jobGraphOf(spec).contains(SECRET)).isFalse();
    assertThat(Cluster.collect(draw(Cluster.env(1), spec)))
        .containsExactly(firstLine(SECRET.getBytes(ISO_8859_1)));
  }

  /** The build sets the variable. */
  @Test
  void aSeedVariableIsReadByTheTask() throws Exception {
    StreamSpec spec = StreamSpec.ofSeedVariable("EXACTDRAW_TEST_SEED", "noise");
    assertThat(Cluster.collect(draw(Cluster.env(1), spec)))
        .containsExactly(firstLine(HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f")));
  }

  /** The stored state would refuse the seed for good, and Flink would delete the checkpoints. */
  @Test
  void aSeedThatChangesUnderARunningJobOnlyRestartsIt() throws Exception {
    String file = Files.writeString(folder.resolve("seed"), SECRET).toString();
    var env = Cluster.recoveringEnv(1, "restart-strategy.fixed-delay.attempts=2");
    FailOnce<String> failure = new FailOnce<>();
    env.fromSequence(0, 99_999)
        .map(number -> "a")
        .filter(failure.holdBack())
        .keyBy(Subtask::keyOf)
        .process(new Subtask.DrawEach(StreamSpec.ofSeedFile(Path.of(file), "noise")))
        .filter(line -> Files.writeString(Path.of(file), "another " + SECRET) != null)
        .filter(failure);
    assertThatThrownBy(env::execute)
        .hasStackTraceContaining("Every TaskManager must have the same seed")
        .hasStackTraceContaining("Recovery is suppressed by FixedDelayRestartBackoffTimeStrategy");
  }

  /** With no checkpoint to compare with, only the JobManager can see that two tasks disagree. */
  @Test
  void tasksThatReadDifferentSeedsFailTheJob() throws Exception {
    String file = Files.writeString(folder.resolve("seed"), SECRET).toString();
    var env =
        Cluster.env(
            1,
            "restart-strategy.type=fixed-delay",
            "restart-strategy.fixed-delay.attempts=1",
            "restart-strategy.fixed-delay.delay=0ms");
    draw(env, StreamSpec.ofSeedFile(Path.of(file), "noise"))
        .filter(
            line -> {
              Files.writeString(Path.of(file), "another " + SECRET);
              throw new IllegalStateException("A planned failure");
            });
    assertThatThrownBy(env::execute)
        .hasStackTraceContaining("Every TaskManager must have the same seed");
  }
}
