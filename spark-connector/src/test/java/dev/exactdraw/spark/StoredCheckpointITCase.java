package dev.exactdraw.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredCheckpointITCase {
  static Stream<String> checkpoints() {
    return Stream.of(StoredQuery.STORE.toFile().list()).sorted();
  }

  @ParameterizedTest
  @MethodSource("checkpoints")
  void goesOnUnchanged(String name, @TempDir Path folder) throws Exception {
    StoredQuery.copy(StoredQuery.STORE.resolve(name), folder, folder.toString());

    List<Row> expected = new ArrayList<>();
    long firstDay = StoredQuery.STORED_BATCHES * StoredQuery.ROWS_PER_BATCH;
    for (int key = 0; key < StoredQuery.KEYS; key++) {
      Sampler plain = Sampler.seeded(42, "claims", "policy-" + key);
      for (long day = key; day < firstDay + StoredQuery.ROWS_PER_BATCH; day += StoredQuery.KEYS) {
        long value = plain.draw(Distributions.parse(StoredQuery.LAW));
        if (day >= firstDay) {
          expected.add(RowFactory.create(day, day / StoredQuery.KEYS, value));
        }
      }
    }
    assertThat(StoredQuery.runOneBatch(folder)).containsExactlyInAnyOrderElementsOf(expected);
  }
}
