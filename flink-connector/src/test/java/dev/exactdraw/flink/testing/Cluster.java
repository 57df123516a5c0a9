package dev.exactdraw.flink.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.util.TestStreamEnvironment;
import org.apache.flink.util.CloseableIterator;

/** The one MiniCluster that a test JVM shares. Options are strings, so they fit Flink 1.20 too. */
public final class Cluster {
  public static final String RESTORE_FROM = "execution.state-recovery.path";

  private static final Duration PATIENCE = Duration.ofMinutes(30);
  private static final MiniCluster CLUSTER = start();

  private Cluster() {}

  private static Configuration clusterOptions() {
    return options(
        "rest.bind-address=127.0.0.1",
        "rest.bind-port=0",
        "jobmanager.bind-host=127.0.0.1",
        "taskmanager.bind-host=127.0.0.1",
        "taskmanager.memory.segment-size=4kb",
        "taskmanager.memory.managed.size=512mb",
        "heartbeat.timeout=10min",
        "pekko.ask.timeout=10min");
  }

  private static MiniCluster start() {
    MiniCluster cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(clusterOptions())
                .setNumTaskManagers(2)
                .setNumSlotsPerTaskManager(2)
                .build());
    try {
      cluster.start();
    } catch (Exception e) {
      throw new IllegalStateException("The test cluster did not start", e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cluster.closeAsync().join()));
    return cluster;
  }

  public static MiniCluster get() {
    return CLUSTER;
  }

  public static boolean isFlink2() {
    return !EnvironmentInformation.getVersion().startsWith("1.");
  }

  public static Configuration options(String... keysAndValues) {
    Configuration config = new Configuration();
    for (String option : keysAndValues) {
      String[] parts = option.split("=", 2);
      config.setString(parts[0], parts[1]);
    }
    return config;
  }

  /** An environment without Kryo, and without restarts unless the options ask for them. */
  public static StreamExecutionEnvironment env(int parallelism, String... keysAndValues) {
    Configuration config = options("pipeline.generic-types=false", "restart-strategy.type=none");
    config.addAll(options(keysAndValues));
    return new TestStreamEnvironment(CLUSTER, config, parallelism, List.of(), List.of());
  }

  /** An environment with a cluster of its own, for options that a job cannot set. */
  public static StreamExecutionEnvironment ownEnv(int parallelism, String... keysAndValues) {
    Configuration config = clusterOptions();
    config.addAll(options("taskmanager.numberOfTaskSlots=4", "restart-strategy.type=none"));
    config.addAll(options(keysAndValues));
    return StreamExecutionEnvironment.createLocalEnvironment(parallelism, config);
  }

  /** An environment that checkpoints often and restarts at once. */
  public static StreamExecutionEnvironment recoveringEnv(int parallelism, String... keysAndValues) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "execution.checkpointing.interval=100ms",
                "restart-strategy.type=fixed-delay",
                "restart-strategy.fixed-delay.attempts=30",
                "restart-strategy.fixed-delay.delay=0ms"));
    all.addAll(List.of(keysAndValues));
    return env(parallelism, all.toArray(String[]::new));
  }

  /** Runs the job and returns its committed output. */
  public static <T> List<T> collect(DataStream<T> stream) throws Exception {
    List<T> output = new ArrayList<>();
    try (CloseableIterator<T> results = stream.executeAndCollect()) {
      results.forEachRemaining(output::add);
    }
    return output;
  }

  /** Waits for something that a job must bring about before it ends. */
  public static void await(JobClient job, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      JobStatus status = job.getJobStatus().get();
      if (status.isGloballyTerminalState()) {
        job.getJobExecutionResult().get();
        throw new AssertionError("The job ended too soon: " + status);
      }
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(10);
    }
  }

  /** Stops a job with a canonical savepoint, and returns its path. */
  public static String stop(JobClient job, Path folder) throws Exception {
    await(
        job,
        () -> {
          for (var vertex :
              CLUSTER.getExecutionGraph(job.getJobID()).get().getAllExecutionVertices()) {
            if (!List.of("RUNNING", "FINISHED").contains(vertex.getExecutionState().name())) {
              return false;
            }
          }
          return true;
        });
    return job.stopWithSavepoint(false, folder.toUri().toString(), SavepointFormatType.CANONICAL)
        .get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }
}
