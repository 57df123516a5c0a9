package dev.exactdraw.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.Sampling;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.table.ExactDrawSql;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/**
 * Each engine gives the plain sampler's doubles and texts, for every law of the everyday vectors.
 */
class EverydayVectorsITCase {
  private static final StreamSpec SPEC = StreamSpec.of(Seed.of(42), "laws");
  private static final String FIRST_DRAWS =
      "SELECT law, exact_double(law, 42, 'laws', law), exact_text(law, 42, 'laws', law) FROM requests";
  private static final List<String> LAWS = laws();

  private static List<String> laws() {
    try (Stream<String> lines =
        Files.lines(Path.of("../sampler-core/src/test/resources/vectors/everyday-draws.tsv"))) {
      return lines
          .skip(1)
          .flatMap(line -> Stream.of(line.split("\t")[1].split(";")))
          .distinct()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> numeric() {
    return LAWS.stream().filter(law -> Distributions.parse(law).labels().isEmpty()).toList();
  }

  private static Sampler plain(String law) {
    return Sampler.seeded(42, "laws", law);
  }

  private static List<List<Object>> firstDraws() {
    return numeric().stream()
        .map(
            law ->
                List.<Object>of(
                    law,
                    plain(law).drawDouble(Distributions.parse(law)),
                    plain(law).drawText(Distributions.parse(law))))
        .toList();
  }

  /** Two draws of each law. */
  private static List<List<Object>> streams() {
    List<List<Object>> rows = new ArrayList<>();
    for (String law : numeric()) {
      Sampler sampler = plain(law);
      for (long draw = 0; draw < 2; draw++) {
        rows.add(List.of(law, draw, sampler.drawDouble(Distributions.parse(law))));
      }
    }
    return rows;
  }

  private static List<String> twice() {
    return Stream.concat(numeric().stream(), numeric().stream()).toList();
  }

  @Test
  void flinkDataStream() throws Exception {
    var doubles =
        Sampling.of(FlinkRuns.environment().fromData(numeric()).keyBy(law -> law))
            .drawDouble(SPEC, Distributions::parse)
            .executeAndCollect(LAWS.size());
    var texts =
        Sampling.of(FlinkRuns.environment().fromData(LAWS).keyBy(law -> law))
            .drawText(SPEC, Distributions::parse)
            .executeAndCollect(LAWS.size());

    assertThat(doubles)
        .hasSameSizeAs(numeric())
        .hasSizeGreaterThan(50)
        .allMatch(pair -> pair.f1 == plain(pair.f0).drawDouble(Distributions.parse(pair.f0)));
    assertThat(texts)
        .hasSameSizeAs(LAWS)
        .allMatch(pair -> pair.f1.equals(plain(pair.f0).drawText(Distributions.parse(pair.f0))));
  }

  @Test
  void flinkSql() throws Exception {
    assertThat(onFlink(numeric(), FIRST_DRAWS)).containsExactlyInAnyOrderElementsOf(firstDraws());
    for (String call : List.of("exact_doubles", "exact_doubles_in_order")) {
      String query =
          """
          SELECT law, draw_number, draw_value FROM %s(input => TABLE requests PARTITION BY law,
            seed => 42, stream_name => 'laws', law_column => DESCRIPTOR(law)%s)
          """
              .formatted(call, call.endsWith("order") ? ", order_by => DESCRIPTOR(ts)" : "");
      assertThat(onFlink(twice(), query)).containsExactlyInAnyOrderElementsOf(streams());
    }
  }

  private static List<List<Object>> onFlink(List<String> laws, String query) throws Exception {
    StreamExecutionEnvironment env = FlinkRuns.environment();
    StreamTableEnvironment tables = StreamTableEnvironment.create(env);
    ExactDrawSql.register(tables);
    tables.createTemporaryView("laws", env.fromData(laws));
    tables.executeSql(
        "CREATE TEMPORARY VIEW requests AS SELECT f0 AS law, TIMESTAMP '2027-01-01 00:00:00' AS ts FROM laws");
    List<List<Object>> rows = new ArrayList<>();
    try (var result = tables.executeSql(query).collect()) {
      result.forEachRemaining(
          row -> rows.add(List.of(row.getField(0), row.getField(1), row.getField(2))));
    }
    return rows;
  }

  @Test
  void spark() {
    SparkSession spark = LocalSpark.newSession();
    ExactDraw.register(spark);
    Dataset<Row> once = spark.createDataset(numeric(), Encoders.STRING()).toDF("law");
    once.createOrReplaceTempView("requests");
    Column law = col("law");
    Dataset<Row> twice = once.withColumn("seq", lit(0)).union(once.withColumn("seq", lit(1)));
    ExactDrawProcessor processor =
        ExactDrawProcessor.builder(Seed.of(42), "laws")
            .keyBy("law")
            .orderBy("seq")
            .lawColumn("law")
            .doubleValues()
            .build(twice.schema());

    assertThat(cells(spark.sql(FIRST_DRAWS))).containsExactlyInAnyOrderElementsOf(firstDraws());
    assertThat(
            cells(
                once.select(
                    law,
                    ExactDraw.drawDouble(law, 42, "laws", law),
                    ExactDraw.drawText(law, 42, "laws", law))))
        .containsExactlyInAnyOrderElementsOf(firstDraws());
    assertThat(cells(processor.applyTo(twice).select("law", "draw_number", "draw_value")))
        .containsExactlyInAnyOrderElementsOf(streams());
  }

  private static List<List<Object>> cells(Dataset<Row> rows) {
    return rows.collectAsList().stream()
        .map(row -> List.of(row.get(0), row.get(1), row.get(2)))
        .toList();
  }
}
