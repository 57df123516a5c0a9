package dev.exactdraw.jobs.engine;

import dev.exactdraw.jobs.cli.LocalFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Configures Flink for a run: defaults, then the user's {@code -D}, then what must not change. */
public final class FlinkSetup {
  private static final String RESTARTS = "restart-strategy.type";

  private final EngineSettings settings;
  private final Map<String, String> defaults = new HashMap<>();
  private final Map<String, String> required = new HashMap<>();

  public FlinkSetup(EngineSettings settings, Path scratch) {
    this.settings = settings;
    defaults.put("pipeline.generic-types", "false");
    defaults.put("pipeline.object-reuse", "true");
    // Generated ids follow the chaining, which changes with the parallelism.
    defaults.put("pipeline.auto-generate-uids", "false");
    required.put("execution.runtime-mode", "STREAMING");
    required.put("execution.checkpointing.mode", "EXACTLY_ONCE");
    required.put("execution.checkpointing.checkpoints-after-tasks-finish", "true");
    if (settings.stateBackend() != null) {
      required.put(EngineSettings.BACKEND, settings.backend());
    }
    if (settings.parallelism() != null) {
      required.put("parallelism.default", settings.parallelism().toString());
    }
    if (!onCluster()) {
      embed(scratch);
    }
  }

  /** Whether {@code flink run} started this program, rather than the launcher. */
  public static boolean onCluster() {
    return !StreamExecutionEnvironment.areExplicitEnvironmentsAllowed();
  }

  private void embed(Path scratch) {
    for (String address :
        new String[] {
          "jobmanager.rpc.address", "jobmanager.bind-host", "rest.address",
          "rest.bind-address", "taskmanager.host", "taskmanager.bind-host"
        }) {
      defaults.put(address, "127.0.0.1");
    }
    int cores =
        Math.min(
            Runtime.getRuntime().availableProcessors(), EngineSettings.MAX_EMBEDDED_PARALLELISM);
    defaults.put("parallelism.default", Integer.toString(cores));
    // Whatever fails in one process, such as a full disk, would fail again.
    defaults.put(RESTARTS, "none");
    defaults.put("io.tmp.dirs", scratch.toString());
    defaults.put("web.tmpdir", scratch.toString());
    // Heartbeats carry the progress. They must not end a run whose laptop went to sleep.
    defaults.put("heartbeat.interval", "500 ms");
    defaults.put("heartbeat.timeout", "20 d");

    // Room for two exchanges between all tasks, each with three buffers a channel.
    long tasks = settings.parallelism() == null ? cores : settings.parallelism();
    long bufferKb = tasks <= 8 ? 32 : 4;
    String network = Math.max(16 << 10, 6 * tasks * (tasks + 8) * bufferKb) + "kb";
    defaults.put("taskmanager.memory.segment-size", bufferKb + "kb");
    if (settings.options().keySet().stream().noneMatch(key -> key.contains("memory.network"))) {
      defaults.put("taskmanager.memory.network.min", network);
      defaults.put("taskmanager.memory.network.max", network);
    }
  }

  public void checkpointTo(Path folder, Optional<Path> restored) {
    defaults.put("execution.checkpointing.interval", "3 s");
    defaults.put("execution.checkpointing.min-pause", "1 s");
    defaults.put("execution.checkpointing.incremental", "true");
    if (!onCluster()) {
      // A barrier waits behind the buffered records, which may each ask for many slow draws.
      defaults.put("taskmanager.network.memory.buffer-debloat.enabled", "true");
    }
    required.put("execution.checkpointing.storage", "filesystem");
    required.put("execution.checkpointing.dir", LocalFiles.forFlink(folder).toString());
    required.put("execution.checkpointing.create-subdir", "true");
    required.put(
        "execution.checkpointing.externalized-checkpoint-retention", "RETAIN_ON_CANCELLATION");
    required.put("execution.state-recovery.claim-mode", "NO_CLAIM");
    if (settings.options().containsKey("execution.state-recovery.path")) {
      throw new IllegalArgumentException(
          "-D execution.state-recovery.path cannot go with --checkpoint-dir, which chooses it");
    }
    restored.ifPresent(
        path ->
            required.put("execution.state-recovery.path", LocalFiles.forFlink(path).toString()));
  }

  public StreamExecutionEnvironment environment() {
    Map<String, String> options = new HashMap<>(defaults);
    settings
        .options()
        .forEach(
            (key, value) -> {
              String needed = required.get(key);
              if (needed != null && !needed.equalsIgnoreCase(value)) {
                throw new IllegalArgumentException(
                    "-D " + key + " is '" + value + "', but this command needs '" + needed + "'");
              }
              options.put(key, value);
            });
    options.putAll(required);
    StreamExecutionEnvironment env =
        StreamExecutionEnvironment.getExecutionEnvironment(Configuration.fromMap(options));
    if (onCluster()) {
      limitRestarts(env);
    }
    return env;
  }

  private static void limitRestarts(StreamExecutionEnvironment env) {
    if (!env.getCheckpointConfig().isCheckpointingEnabled()) {
      // A task that starts again from nothing would commit its rows twice.
      env.configure(Configuration.fromMap(Map.of(RESTARTS, "none")));
    } else if (env.getConfiguration().toMap().keySet().stream()
        .noneMatch(key -> key.startsWith("restart-strategy"))) {
      // Flink's own default would retry a full disk for ever.
      env.configure(
          Configuration.fromMap(
              Map.of(
                  RESTARTS,
                  "exponential-delay",
                  "restart-strategy.exponential-delay.attempts-before-reset-backoff",
                  "10")));
    }
  }
}
