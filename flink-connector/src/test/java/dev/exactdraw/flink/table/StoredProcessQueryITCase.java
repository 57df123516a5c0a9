package dev.exactdraw.flink.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.flink.stored.StoredSavepoint;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StoredProcessQueryITCase {
  static Stream<Arguments> restores() {
    return Stream.of(StoredProcessQuery.values())
        .flatMap(
            query -> {
              List<Arguments> restores = StoredSavepoint.restoresOf(query.job).toList();
              assertThat(restores).as("savepoints of %s", query).isNotEmpty();
              return restores.stream()
                  .map(Arguments::get)
                  .map(restore -> Arguments.of(query, restore[0], restore[1], restore[2]));
            });
  }

  @ParameterizedTest
  @MethodSource("restores")
  void goesOnUnchanged(
      StoredProcessQuery stored, StoredSavepoint savepoint, String backend, int parallelism)
      throws Exception {
    var env = savepoint.restoringEnv(backend, parallelism);
    try (RunningProcessQuery query = new RunningProcessQuery(env, stored.sql)) {
      assertThat(savepoint.followedBy(stored.runOn(query)))
          .containsExactlyInAnyOrderElementsOf(StoredProcessQuery.expected());
    }
  }
}
