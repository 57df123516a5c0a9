package dev.exactdraw.flink.stored;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Tap;
import java.util.stream.Stream;
import org.apache.flink.core.execution.JobClient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each savepoint restores at another parallelism, on either backend, and goes on unchanged. */
class StoredSavepointITCase {
  static Stream<Arguments> mixed() {
    return StoredSavepoint.restoresOf(MixedJob.NAME);
  }

  static Stream<Arguments> sources() {
    return StoredSavepoint.restoresOf(SourcesJob.NAME);
  }

  static Stream<Arguments> timers() {
    return StoredSavepoint.restoresOf(TimersJob.NAME);
  }

  @ParameterizedTest
  @MethodSource
  void mixed(StoredSavepoint stored, String backend, int parallelism) throws Exception {
    var env = stored.restoringEnv(backend, parallelism);
    Tap<Object> tap = MixedJob.build(env, Double.POSITIVE_INFINITY);
    env.execute();

    assertThat(stored.followedBy(tap.lines()))
        .containsExactlyInAnyOrderElementsOf(MixedJob.expected());
  }

  @ParameterizedTest
  @MethodSource
  void sources(StoredSavepoint stored, String backend, int parallelism) throws Exception {
    var env = stored.restoringEnv(backend, parallelism);
    Tap<Object> tap = SourcesJob.build(env, 1000);
    JobClient job = env.executeAsync();
    Cluster.await(
        job, () -> !tap.lines().isEmpty() && SourcesJob.hasComeFar(stored.followedBy(tap.lines())));
    job.cancel().get();

    SourcesJob.assertUnbroken(stored.followedBy(tap.lines()));
  }

  @ParameterizedTest
  @MethodSource
  void timers(StoredSavepoint stored, String backend, int parallelism) throws Exception {
    var env = stored.restoringEnv(backend, parallelism);
    Tap<String> tap = TimersJob.build(env, Double.POSITIVE_INFINITY);
    env.execute();

    assertThat(stored.followedBy(tap.lines()))
        .containsExactlyInAnyOrderElementsOf(TimersJob.expected());
  }

  static Stream<Arguments> model() {
    return StoredSavepoint.restoresOf(ModelJob.NAME);
  }

  @ParameterizedTest
  @MethodSource
  void model(StoredSavepoint stored, String backend, int parallelism) throws Exception {
    var env = stored.restoringEnv(backend, parallelism);
    Tap<String> tap = ModelJob.build(env, Double.POSITIVE_INFINITY);
    env.execute();

    assertThat(stored.followedBy(tap.lines()))
        .containsExactlyInAnyOrderElementsOf(ModelJob.expected());
  }
}
