package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Tap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.runtime.util.EnvironmentInformation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StoredSavepointITCase {
  /** Every stored savepoint, but Flink 1 does not open those of Flink 2. */
  static Stream<Arguments> savepoints() {
    boolean onFlink1 = EnvironmentInformation.getVersion().startsWith("1.");
    return Stream.of(SavepointJob.STORE.toFile().list())
        .filter(name -> !onFlink1 || name.contains("-flink-1."))
        .sorted()
        .flatMap(
            name -> Stream.of(Arguments.of(name, "hashmap", 3), Arguments.of(name, "rocksdb", 1)));
  }

  @ParameterizedTest
  @MethodSource("savepoints")
  void restoresAtAnotherParallelism(String name, String backend, int parallelism) throws Exception {
    Path savepoint = SavepointJob.STORE.resolve(name).toAbsolutePath();
    var env =
        Cluster.env(
            parallelism,
            Cluster.RESTORE_FROM + "=" + savepoint.toUri(),
            "state.backend.type=" + backend);
    Tap<Object> tap = SavepointJob.build(env, Double.POSITIVE_INFINITY);
    env.execute();

    List<String> lines =
        new ArrayList<>(Files.readAllLines(savepoint.resolve(SavepointJob.EMITTED)));
    assertThat(lines).isNotEmpty();
    assertThat(tap.lines()).isNotEmpty();
    lines.addAll(tap.lines());
    assertThat(lines).containsExactlyInAnyOrderElementsOf(SavepointJob.expected());
  }
}
