package dev.exactdraw.spark;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;

/** The one Spark that all tests share. It tries each task twice. */
final class LocalSpark {
  private static final AtomicInteger FAILED_TASKS = new AtomicInteger();

  private LocalSpark() {}

  /** A session with its own views and settings, and none of exactdraw's functions. */
  static SparkSession newSession() {
    SparkSession spark =
        SparkSession.builder()
            .master("local[2, 2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate()
            .newSession();
    spark
        .conf()
        .set(
            "spark.sql.streaming.stateStore.providerClass",
            "org.apache.spark.sql.execution.streaming.state.RocksDBStateStoreProvider");
    return spark;
  }

  /** Fails each task's first attempt at its third row, after it has drawn for the earlier ones. */
  static Dataset<Row> failingOnce(Dataset<Row> rows) {
    int[] seen = {0};
    MapFunction<Row, Row> failing =
        row -> {
          if (TaskContext.get().attemptNumber() == 0 && ++seen[0] == 3) {
            FAILED_TASKS.incrementAndGet();
            throw new IllegalStateException("A failure on purpose");
          }
          return row;
        };
    return rows.map(failing, rows.encoder());
  }

  /** How many tasks {@link #failingOnce} failed since the last call. */
  static int takeFailedTasks() {
    return FAILED_TASKS.getAndSet(0);
  }

  /** Starts a query from the folder's checkpoint, lets it catch up, and reads all of its output. */
  static Dataset<Row> catchUp(Dataset<Row> stream, Path folder) throws Exception {
    String output = folder.resolve("output").toString();
    stream
        .writeStream()
        .format("json")
        .option("checkpointLocation", folder.resolve("checkpoint").toString())
        .trigger(Trigger.AvailableNow())
        .start(output)
        .awaitTermination();
    return stream.sparkSession().read().schema(stream.schema()).json(output);
  }
}
