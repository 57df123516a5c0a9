package dev.exactdraw.jobs.run;

import dev.exactdraw.jobs.cli.LocalFiles;
import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.jobs.engine.EngineSettings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every Flink job. */
public final class JobOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private SeedOptions seeds;

  @Option(
      names = "--parallelism",
      paramLabel = "P",
      description = "Parallel tasks (default: one for each core). It changes no value.")
  private @Nullable Integer parallelism;

  @Option(
      names = "--checkpoint-dir",
      paramLabel = "DIR",
      converter = LocalFiles.Converter.class,
      description = "Keep checkpoints here, so that the same command resumes after a crash.")
  private @Nullable Path checkpointDir;

  @Option(
      names = "--state-backend",
      paramLabel = "NAME",
      description = "Where the keys' state lives: heap (default), or rocksdb for on disk.")
  private @Nullable String stateBackend;

  @Option(names = "-D", paramLabel = "KEY=VALUE", description = "Set any Flink option.")
  private Map<String, String> flinkOptions = new LinkedHashMap<>();

  /** The options that choose the streams. */
  public SeedOptions seeds() {
    return seeds.of(command);
  }

  CommandSpec command() {
    return command;
  }

  @Nullable Path checkpointDir() {
    return checkpointDir;
  }

  EngineSettings engine(boolean largeState) {
    boolean onDisk =
        largeState && stateBackend == null && !flinkOptions.containsKey(EngineSettings.BACKEND);
    return new EngineSettings(
        parallelism,
        onDisk ? "rocksdb" : stateBackend,
        Collections.unmodifiableMap(new LinkedHashMap<>(flinkOptions)));
  }
}
