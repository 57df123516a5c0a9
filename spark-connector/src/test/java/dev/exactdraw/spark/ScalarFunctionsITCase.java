package dev.exactdraw.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalarFunctionsITCase {
  private static final String WIDE = "uniform(0, 1e15)";
  private static final List<String> NAMES = List.of("a", "Zürich", "東京");

  private final SparkSession spark = LocalSpark.newSession();
  private final Dataset<Row> policies =
      spark.sql(
          """
          SELECT id, elt(CAST(id AS INT), 'a', 'Zürich', '東京') AS name, 1000 * id AS n, id / 10 AS p
          FROM range(1, 4, 1, 1)
          """);

  @BeforeEach
  void createView() {
    policies.createOrReplaceTempView("policies");
  }

  private Dataset<Row> sql(String query) {
    ExactDraw.register(spark);
    return spark.sql(query);
  }

  private static long draw(String law, String stream, Object key) {
    return Sampler.seeded(Seed.of(42), stream, Key.from(key)).draw(Distributions.parse(law));
  }

  private static List<Row> manualsRows() {
    List<Row> rows = new ArrayList<>();
    for (long id = 1; id <= 3; id++) {
      Sampler costs = Sampler.seeded(Seed.of(42), "costs", Key.from(List.of(id, 2027)));
      rows.add(
          RowFactory.create(
              id,
              draw("poisson(3.7)", "claims", id),
              draw("binomial(" + 1000 * id + ", 0." + id + ")", "lapses", id),
              costs.drawValue(Distributions.parse("lognormal(7, 1.2, 0.01)"))));
    }
    return rows;
  }

  @Test
  void theManualsQueryGivesThePlainSamplersValues() {
    Dataset<Row> drawn =
        sql(
            """
            SELECT id,
              exact_draw('poisson(3.7)', 42, 'claims', id) AS claims,
              exact_draw(exact_law('binomial(?, ?)', n, p), 42, 'lapses', id) AS lapses,
              exact_value('lognormal(7, 1.2, 0.01)', 42, 'costs', id, 2027) AS cost
            FROM policies;
            """);

    assertThat(drawn.collectAsList()).isEqualTo(manualsRows());
    assertThat(drawn.schema().simpleString()).endsWith("lapses:bigint,cost:decimal(38,18)>");
  }

  @Test
  void theColumnHelpersNeedNoRegistration() {
    Column lapseLaw = ExactDraw.law("binomial(?, ?)", col("n"), col("p"));
    Dataset<Row> drawn =
        policies.select(
            col("id"),
            ExactDraw.draw("poisson(3.7)", 42, "claims", col("id")).as("claims"),
            ExactDraw.draw(lapseLaw, 42, "lapses", col("id")).as("lapses"),
            ExactDraw.value("lognormal(7, 1.2, 0.01)", 42, "costs", col("id"), lit(2027))
                .as("cost"));

    assertThat(drawn.collectAsList()).isEqualTo(manualsRows());
  }

  @Test
  void theColumnHelpersWorkInScala() {
    String example =
        """
        import dev.exactdraw.spark.ExactDraw
        import org.apache.spark.sql.functions.col

        policies.withColumn("claims", ExactDraw.draw("poisson(3.7)", 42, "claims", col("id")))
        """;

    Dataset<Row> drawn = ScalaSnippet.run(example, policies);

    assertThat(drawn.select("id", "claims").collectAsList())
        .isEqualTo(manualsRows().stream().map(r -> RowFactory.create(r.get(0), r.get(1))).toList());
  }

  @ParameterizedTest
  @CsvSource({"CODEGEN_ONLY, true", "CODEGEN_ONLY, false", "NO_CODEGEN, false"})
  void eachTypeOfArgumentMeansWhatItDoesInJava(String mode, boolean wholeStage) {
    spark.conf().set("spark.sql.codegen.factoryMode", mode);
    spark.conf().set("spark.sql.codegen.wholeStage", wholeStage);
    spark.conf().set("spark.sql.codegen.fallback", false);

    Dataset<Row> drawn =
        sql(
            """
            SELECT
              exact_draw('%1$s', 42Y, 's', CAST(id AS TINYINT)),
              exact_draw('%1$s', 42L, 's', CAST(id AS INT)),
              exact_draw('%1$s', 42, 's', name COLLATE UTF8_LCASE),
              exact_draw('%1$s', 42, 's', CAST(name AS BINARY)),
              exact_draw('%1$s', 42, name, name, CAST(id AS SMALLINT), x'00ff'),
              exact_draw('%1$s', x'000000000000002a', 's', 'folded'),
              exact_draw(exact_law('uniform(?, ? * ?)', -id, 2.50, 4E14), 42, 's', id),
              exact_draw(exact_law('constant(? * 1e17)', p), 42, 's', id),
              exact_draw('%1$s', 42, 's', nullif(id, 2)),
              exact_value(exact_law('poisson(?)', nullif(p, p)), 42, 's', id),
              exact_value('%1$s', NULL, 's', id)
            FROM policies
            """
                .formatted(WIDE));

    List<Row> expected = new ArrayList<>();
    for (int id = 1; id <= 3; id++) {
      String name = NAMES.get(id - 1);
      expected.add(
          RowFactory.create(
              draw(WIDE, "s", id),
              draw(WIDE, "s", id),
              draw(WIDE, "s", name),
              draw(WIDE, "s", name.getBytes(UTF_8)),
              draw(WIDE, name, List.of(name, id, new byte[] {0, -1})),
              draw(WIDE, "s", "folded"),
              draw("uniform(" + -id + ", 1e15)", "s", id),
              id * 10_000_000_000_000_000L,
              id == 2 ? null : draw(WIDE, "s", id),
              null,
              null));
    }
    assertThat(drawn.collectAsList()).isEqualTo(expected);
  }

  @Test
  void sparkTellsEqualCallsFromDifferentOnes() {
    Dataset<Row> grouped =
        sql(
            """
            SELECT exact_draw('%1$s', 42, 's', id), max(exact_draw('%1$s', 42, 't', id)),
              max(exact_value('%1$s', 42, 't', id))
            FROM policies WHERE exact_draw('%1$s', 42, 's', id) = %2$s
            GROUP BY exact_draw('%1$s', 42, 's', id)
            """
                .formatted(WIDE, draw(WIDE, "s", 2)));

    long other = draw(WIDE, "t", 2);
    assertThat(grouped.collectAsList())
        .containsExactly(RowFactory.create(draw(WIDE, "s", 2), other, BigDecimal.valueOf(other)));
    assertThat(grouped.columns()[0]).isEqualTo("exact_draw(" + WIDE + ", 42, s, id)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exact_draw('poisson(1)', 42, 's', p)                     | Argument 4, a key, has the type DOUBLE
          exact_draw('poisson(1)', 42, 's', id, DATE '2027-01-01') | CAST(x AS STRING)
          exact_draw('poisson(1)', 4.2, 's', id)                   | the seed
          exact_draw('poisson(1)', 42, 's')                        | at least one key
          exact_draw('poisson(-1)', 42, 's', id)                   | poisson(-1)
          exact_draw('poisson(<a>$1)', 42, 's', id)                | poisson(<a>$1)
          exact_draw(exact_law('poisson(?)', -1), 42, 's', id)     | poisson((-1))
          exact_draw('normal(0, 1, 0.01)', 42, 's', id)            | exact_value
          exact_law('binomial(?, ?)', n)                           | but got 1
          exact_law('poisson(?)', CAST(p AS FLOAT))                | FLOAT
          """)
  void aBadCallFailsWhenItIsPlanned(String call, String cause) {
    assertThatThrownBy(() -> sql("SELECT " + call + " FROM policies"))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLawThatOnlyTheOptimizerSeesAsConstantIsReportedAsPlainly() {
    Dataset<Row> drawn =
        sql(
            "SELECT exact_draw(law, 42, 's', id) FROM (SELECT 'poisson(-1)' AS law, id FROM policies)");

    assertThatThrownBy(drawn::collectAsList)
        .hasMessageContaining("exact_draw: ")
        .hasMessageContaining("poisson(-1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exact_draw(exact_law('bernoulli(?)', 4 * p), 42, 's', name)       | 東京   | bernoulli(1.2)
          exact_draw('constant(2^63)', 42, 's', name)                       | key    | BIGINT
          exact_value(exact_law('constant(? * 4e19)', id), 42, 's', name)   | 東京   | DECIMAL(38, 18)
          exact_draw('poisson(1)', 42, 's', concat(name, CAST(x'ff' AS STRING))) | 61ff   | UTF-8
          """)
  void aBadRowNamesItsKeyAndCause(String call, String key, String cause) {
    Dataset<Row> drawn = sql("SELECT " + call + " FROM policies");

    assertThatThrownBy(drawn::collectAsList).hasMessageContainingAll(key, cause);
  }
}
