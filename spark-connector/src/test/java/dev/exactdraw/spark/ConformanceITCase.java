package dev.exactdraw.spark;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.spark.Request.Shape;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Feeds the same keys and requests to the plain sampler, Flink DataStream, Flink SQL and Spark, and
 * expects the same values from all.
 */
class ConformanceITCase {
  /** The same text in both engines, as is {@link #FIRST_DRAWS}. */
  static final String WITH_LAWS = "SELECT *, exact_law(template, p) AS law FROM parts";

  private static final String FIRST_DRAWS =
      forEachShape(
          shape ->
              """
              SELECT '%1$s', who, seq,
                CASE WHEN law LIKE 'normal%%' OR law LIKE 'gamma%%'
                  THEN CAST(exact_value(law, 42, 'claims', %2$s) AS STRING)
                  ELSE CAST(exact_draw(law, 42, 'claims', %2$s) AS STRING) END
              FROM requests WHERE seq = 0
              """
                  .formatted(shape, shape.columns));
  private static final StructType SCHEMA =
      StructType.fromDDL(
          "who INT, seq INT, name STRING, id BIGINT, tag BINARY, template STRING, p DOUBLE");
  private static final List<Value> EXPECTED = plainSampler();
  private static final List<Value> EXPECTED_FIRST =
      EXPECTED.stream().filter(value -> value.request.seq() == 0).toList();

  record Value(Shape shape, Request request, BigDecimal value) {
    Value {
      value = value.stripTrailingZeros();
    }

    static Value of(IntFunction<Object> cells) {
      return new Value(
          Shape.valueOf((String) cells.apply(0)),
          new Request((Integer) cells.apply(1), (Integer) cells.apply(2)),
          new BigDecimal(cells.apply(3).toString()));
    }
  }

  private final SparkSession spark = LocalSpark.newSession();

  private static List<Value> plainSampler() {
    Map<Key, Sampler> samplers = new HashMap<>();
    List<Value> values = new ArrayList<>();
    for (Request request : Request.all()) {
      for (Shape shape : Shape.values()) {
        Sampler sampler =
            samplers.computeIfAbsent(
                shape.key.apply(request), key -> Sampler.seeded(Seed.of(42), "claims", key));
        values.add(
            new Value(shape, request, sampler.drawValue(Distributions.parse(request.law()))));
      }
    }
    return values;
  }

  @Test
  void flinkDataStream() throws Exception {
    assertThat(FlinkRuns.dataStream(Request.all())).containsExactlyInAnyOrderElementsOf(EXPECTED);
  }

  @Test
  void flinkScalarFunctions() throws Exception {
    assertThat(FlinkRuns.sql(shuffled(Request.all()), FIRST_DRAWS))
        .containsExactlyInAnyOrderElementsOf(EXPECTED_FIRST);
  }

  /** In arrival order: with ORDER BY, Flink 2.3 has lost rows of a bounded input. */
  @Test
  void flinkProcessTableFunction() throws Exception {
    String query =
        forEachShape(
            shape ->
                """
                SELECT '%1$s', who, seq, draw_value FROM exact_values(
                  input => TABLE requests PARTITION BY (%2$s),
                  seed => 42, stream_name => 'claims', law_column => DESCRIPTOR(law), uid => '%1$s')
                """
                    .formatted(shape, shape.columns));

    assertThat(FlinkRuns.sql(Request.all(), query)).containsExactlyInAnyOrderElementsOf(EXPECTED);
  }

  @Test
  void sparkScalarFunctionsAtAnyPartitioningAndThroughRetries() {
    for (int partitions : new int[] {1, 5}) {
      withLaws(dataset(Request.all()).repartition(partitions)).createOrReplaceTempView("requests");

      assertSurvivesRetries(values(LocalSpark.failingOnce(spark.sql(FIRST_DRAWS))), EXPECTED_FIRST);
    }
  }

  @Test
  void sparkProcessorOnAStaticDatasetAtAnyPartitioningAndThroughRetries() {
    List<Value> values = new ArrayList<>();
    for (Shape shape : Shape.values()) {
      spark.conf().set("spark.sql.shuffle.partitions", 1 + shape.ordinal() % 2);
      Dataset<Row> requests = dataset(Request.all()).repartition(1 + 2 * shape.ordinal());
      values.addAll(values(LocalSpark.failingOnce(process(requests, shape))));
    }

    assertSurvivesRetries(values, EXPECTED);
  }

  @Test
  void sparkProcessorThroughMicroBatchesRetriesAndARestart(@TempDir Path folder) throws Exception {
    String input = Files.createDirectory(folder.resolve("input")).toString();
    List<Request> all = Request.all();
    List<Value> values = List.of();
    for (int start = 0; start < 3; start++) {
      List<Request> batch = all.subList(start * all.size() / 3, (start + 1) * all.size() / 3);
      dataset(batch).write().mode("append").json(input);
      Dataset<Row> requests = spark.readStream().schema(SCHEMA).json(input).repartition(1 + start);
      values =
          values(
              LocalSpark.catchUp(LocalSpark.failingOnce(process(requests, Shape.TUPLE)), folder));
    }

    assertSurvivesRetries(values, EXPECTED.stream().filter(v -> v.shape == Shape.TUPLE).toList());
  }

  private static void assertSurvivesRetries(List<Value> values, List<Value> expected) {
    assertThat(LocalSpark.takeFailedTasks()).isPositive();
    assertThat(values).containsExactlyInAnyOrderElementsOf(expected);
  }

  private Dataset<Row> process(Dataset<Row> parts, Shape shape) {
    Dataset<Row> requests = withLaws(parts);
    return ExactDrawProcessor.builder(Seed.of(42), "claims")
        .keyBy(shape.columns.split(", "))
        .orderBy("seq")
        .lawColumn("law")
        .decimalValues()
        .build(requests.schema())
        .applyTo(requests)
        .select(lit(shape.name()).as("shape"), col("who"), col("seq"), col("draw_value"));
  }

  private Dataset<Row> dataset(List<Request> requests) {
    List<Row> rows = shuffled(requests).stream().map(r -> RowFactory.create(cells(r))).toList();
    return spark.createDataFrame(rows, SCHEMA);
  }

  private Dataset<Row> withLaws(Dataset<Row> parts) {
    ExactDraw.register(spark);
    parts.createOrReplaceTempView("parts");
    return spark.sql(WITH_LAWS);
  }

  static Object[] cells(Request r) {
    return new Object[] {
      r.owner(), r.seq(), r.name(), r.id(), r.tag(), r.template(), r.parameter()
    };
  }

  private static List<Value> values(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> Value.of(row::get)).toList();
  }

  private static List<Request> shuffled(List<Request> requests) {
    List<Request> copy = new ArrayList<>(requests);
    Collections.shuffle(copy, new Random(1));
    return copy;
  }

  private static String forEachShape(Function<Shape, String> query) {
    return Stream.of(Shape.values()).map(query).collect(joining("UNION ALL\n"));
  }
}
