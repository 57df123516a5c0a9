package dev.exactdraw.spark;

import dev.exactdraw.bits.Seed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;

/**
 * The query of the stored checkpoints, which must stay as it is. Each run takes one batch, in which
 * each key has two rows.
 */
final class StoredQuery {
  static final Path STORE = Path.of("src/test/resources/checkpoints");
  static final String LAW = "uniform(0, 1e15)";
  static final int KEYS = 6;
  static final int ROWS_PER_BATCH = 2 * KEYS;
  static final int STORED_BATCHES = 2;

  private StoredQuery() {}

  /** Returns the rows (day, draw_number, draw_value). Day d belongs to the key d mod 6. */
  static List<Row> runOneBatch(Path checkpoint) throws Exception {
    SparkSession spark = LocalSpark.newSession();
    Dataset<Row> requests =
        spark
            .readStream()
            .format("rate-micro-batch")
            .option("rowsPerBatch", ROWS_PER_BATCH)
            .load()
            .selectExpr("concat('policy-', value % " + KEYS + ") AS id", "value AS day");
    List<Row> rows = new ArrayList<>();
    VoidFunction2<Dataset<Row>, Long> keep = (batch, number) -> rows.addAll(batch.collectAsList());
    ExactDrawProcessor.builder(Seed.of(42), "claims")
        .keyBy("id")
        .orderBy("day")
        .law(LAW)
        .build(requests.schema())
        .applyTo(requests)
        .select("day", "draw_number", "draw_value")
        .writeStream()
        .option("checkpointLocation", checkpoint.toAbsolutePath().toString())
        .trigger(Trigger.AvailableNow())
        .foreachBatch(keep)
        .start()
        .awaitTermination();
    return rows;
  }

  /**
   * Copies a checkpoint, but for the file system's checksums. Spark writes the absolute path of the
   * state's schema into the operator's metadata, which is changed to lie under {@code home}.
   */
  static void copy(Path from, Path to, String home) throws IOException {
    try (var files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        if (file.toString().endsWith(".crc")) {
          continue;
        }
        if (file.getParent().endsWith("_metadata/v2")) {
          String moved = Matcher.quoteReplacement("file:" + home + "/state/");
          Files.writeString(copy, Files.readString(file).replaceAll("file:[^\"]*/state/", moved));
        } else {
          Files.copy(file, copy);
        }
      }
    }
  }
}
