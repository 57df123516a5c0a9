package dev.exactdraw.flink.stored;

import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Tap;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Not part of the suite: docs/contributing.md gives its command. */
class SavepointWriter {
  @TempDir Path folder;

  @Test
  void mixed() throws Exception {
    store(MixedJob.NAME, 160, env -> MixedJob.build(env, 10));
  }

  @Test
  void sources() throws Exception {
    store(SourcesJob.NAME, 100, env -> SourcesJob.build(env, 20));
  }

  @Test
  void timers() throws Exception {
    store(TimersJob.NAME, 100, env -> TimersJob.build(env, 20));
  }

  @Test
  void model() throws Exception {
    store(ModelJob.NAME, 40, env -> ModelJob.build(env, 20));
  }

  private void store(String name, int lines, Function<StreamExecutionEnvironment, Tap<?>> build)
      throws Exception {
    StoredSavepoint target = StoredSavepoint.toWrite(name);
    var env = Cluster.env(2);
    Tap<?> tap = build.apply(env);
    JobClient job = env.executeAsync();
    Cluster.await(job, () -> tap.lines().size() >= lines);
    String savepoint = Cluster.stop(job, folder);
    target.write(savepoint, tap.lines());
  }
}
