package dev.exactdraw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.OutputMode;
import org.apache.spark.sql.streaming.TimeMode;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactDrawProcessorITCase {
  private static final String WIDE = "uniform(0, 1e15)";
  private static final StructType SCHEMA = StructType.fromDDL("id STRING, day INT, law STRING");

  private final SparkSession spark = LocalSpark.newSession();

  private static Row row(Object... values) {
    return RowFactory.create(values);
  }

  private Dataset<Row> requests(Row... rows) {
    return spark.createDataFrame(List.of(rows), SCHEMA);
  }

  private static ExactDrawProcessor.Builder byDay(long seed) {
    return ExactDrawProcessor.builder(Seed.of(seed), "claims").keyBy("id").orderBy("day");
  }

  private static long next(Sampler sampler) {
    return sampler.draw(Distributions.parse(WIDE));
  }

  @Test
  void theManualsTwoFormsDrawInTheNamedOrder() {
    Dataset<Row> requests = requests(row("a", 10, WIDE), row("a", 9, WIDE), row("a", null, WIDE));

    ExactDrawProcessor processor =
        ExactDrawProcessor.builder(Seed.of(42), "claims")
            .keyBy("id")
            .orderBy("day")
            .lawColumn("law")
            .build(requests.schema());
    Dataset<Row> claims = processor.applyTo(requests);
    Dataset<Row> same =
        requests
            .groupByKey(processor.groupingKey(), Encoders.BINARY())
            .transformWithState(
                processor, TimeMode.None(), OutputMode.Append(), processor.outputEncoder());

    Sampler plain = Sampler.seeded(42, "claims", "a");
    assertThat(claims.collectAsList())
        .containsExactly(
            row("a", null, WIDE, 0L, next(plain), null),
            row("a", 9, WIDE, 1L, next(plain), null),
            row("a", 10, WIDE, 2L, next(plain), null))
        .isEqualTo(same.collectAsList());
  }

  @Test
  void oneLawServesAllRowsWithTheGivenEpsilon() {
    String cost = "normal(0, 1e6, 0.01)";
    Dataset<Row> days =
        spark.sql("SELECT 7 AS ID, date_from_unix_date(int(-id)) AS Day FROM range(9)");

    Dataset<Row> drawn =
        byDay(42).law(cost).epsilon(0.05).decimalValues().build(days.schema()).applyTo(days);

    Sampler plain =
        Sampler.builder().seed(Seed.of(42)).stream("claims").key(Key.of(7)).epsilon(0.05).build();
    List<Row> expected = new ArrayList<>();
    for (long number = 0; number < 9; number++) {
      expected.add(row(number, plain.drawValue(Distributions.parse(cost))));
    }
    assertThat(drawn.orderBy("day").select("draw_number", "draw_value").collectAsList())
        .isEqualTo(expected);
  }

  @Test
  void badRequestsComeOutAsRowsAndLeaveTheStreamAlone() {
    Dataset<Row> requests =
        requests(
            row(null, 0, WIDE),
            row("a", 1, null),
            row("a", 2, "poisson(-1)"),
            row("a", 3, "poisson(1)"),
            row("a", 3, "poisson(2)"),
            row("a", 4, WIDE),
            row("a", 4, WIDE));

    List<Row> rows =
        byDay(42)
            .lawColumn("law")
            .keepErrors()
            .build(SCHEMA)
            .applyTo(requests)
            .orderBy("day", "draw_number")
            .select("draw_number", "draw_value", "draw_error")
            .collectAsList();

    Sampler plain = Sampler.seeded(42, "claims", "a");
    String badMean = rows.get(2).getString(2);
    String tie = rows.get(3).getString(2);
    assertThat(badMean).contains("poisson(-1)", "mean");
    assertThat(tie).contains("[day] = [3]", "orderBy");
    assertThat(rows)
        .containsExactly(
            row(null, null, null),
            row(null, null, null),
            row(null, null, badMean),
            row(null, null, tie),
            row(null, null, tie),
            row(0L, next(plain), null),
            row(1L, next(plain), null));
  }

  @Test
  void aBadRequestFailsTheQueryUnlessErrorsAreKept() {
    Dataset<Row> drawn =
        byDay(42)
            .lawColumn("law")
            .build(SCHEMA)
            .applyTo(requests(row("policy-9", 1, "normal(0, 1, 0.5)")));

    assertThatThrownBy(drawn::collectAsList)
        .rootCause()
        .hasMessageContainingAll("policy-9", "decimalValues()", "keepErrors()");
  }

  @Test
  void aKeyIsItsBytesWhateverItsCollation() {
    Dataset<Row> requests =
        spark.sql("SELECT col1 COLLATE UTF8_LCASE AS id, 1 AS day FROM VALUES 'a', 'A'");
    Dataset<Row> malformed =
        spark.sql("SELECT CAST(x'ff' AS STRING) AS id, 1 AS day FROM range(1)");

    assertThat(byDay(42).law(WIDE).build(requests.schema()).applyTo(requests).collectAsList())
        .containsExactlyInAnyOrder(
            row("a", 1, 0L, next(Sampler.seeded(42, "claims", "a")), null),
            row("A", 1, 0L, next(Sampler.seeded(42, "claims", "A")), null));
    assertThatThrownBy(
            () -> byDay(42).law(WIDE).build(malformed.schema()).applyTo(malformed).collectAsList())
        .hasMessageContaining("INVALID_UTF8_STRING");
  }

  @Test
  void aCheckpointOpensOnlyUnderItsOwnSeed(@TempDir Path folder) throws Exception {
    spark.conf().set("spark.sql.shuffle.partitions", 1);
    Path input = Files.createDirectory(folder.resolve("input"));
    Dataset<Row> requests = spark.readStream().schema(SCHEMA).csv(input.toString());
    Files.writeString(input.resolve("1.csv"), "policy-9,1,poisson(1)\n");
    LocalSpark.catchUp(byDay(42).lawColumn("law").build(SCHEMA).applyTo(requests), folder);
    Files.writeString(input.resolve("2.csv"), "policy-9,2,poisson(1)\n");

    Dataset<Row> otherSeed =
        byDay(43).lawColumn("law").keepErrors().build(SCHEMA).applyTo(requests);

    assertThatThrownBy(() -> LocalSpark.catchUp(otherSeed, folder))
        .hasMessageContainingAll("policy-9", "cannot go on in this query", "seed");
  }

  @Test
  void badSettingsAreRefusedBeforeAnythingRuns() {
    assertRefused(builder -> builder, "law or lawColumn");
    assertRefused(builder -> builder.law(WIDE).lawColumn("law"), "not both");
    assertRefused(builder -> builder.law("poisson(-1)"), "poisson(-1)");
    assertRefused(builder -> builder.law("normal(0, 1, 0.5)"), "decimalValues()");
    assertRefused(builder -> builder.law(WIDE).epsilon(2), "epsilon");
    assertRefused(builder -> builder.law(WIDE).orderBy(), "orderBy");
    assertRefused(builder -> builder.law(WIDE).orderBy("dayy"), "Did you mean 'day'?");
    assertRefused(builder -> builder.law(WIDE).orderBy("tags"), "cannot sort");
    assertRefused(builder -> builder.law(WIDE).keyBy("id", "p"), "CAST(x AS STRING)");
    assertRefused(builder -> builder.lawColumn("day"), "must be text");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> byDay(1).law(WIDE).build(SCHEMA.add("Draw_Value", "INT")))
        .withMessageContaining("Rename");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> byDay(1).law(WIDE).build(SCHEMA).applyTo(requests().select("law", "day", "id")))
        .withMessageContaining("was built for");
  }

  private static void assertRefused(
      UnaryOperator<ExactDrawProcessor.Builder> change, String cause) {
    StructType schema = SCHEMA.add("p", "DOUBLE").add("tags", "MAP<STRING, INT>");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> change.apply(byDay(1)).build(schema))
        .withMessageContaining(cause);
  }
}
