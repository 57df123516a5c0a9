package dev.exactdraw.spark;

import static dev.exactdraw.testing.ScalarCases.WIDE;
import static dev.exactdraw.testing.ScalarCases.draw;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.testing.ScalarCases;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.Configurator;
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
import org.junit.jupiter.params.provider.MethodSource;

class ScalarFunctionsITCase {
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

  private static List<Row> rows(List<Object[]> values) {
    return values.stream().map(RowFactory::create).toList();
  }

  private static List<Row> manualsRows() {
    return rows(ScalarCases.manualsRows());
  }

  @Test
  void theManualsQueryGivesThePlainSamplersValues() {
    Dataset<Row> drawn = sql(ScalarCases.MANUALS_QUERY);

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

    assertThat(sql(ScalarCases.eachTypeQuery("CAST(name AS BINARY)")).collectAsList())
        .isEqualTo(rows(ScalarCases.eachTypeRows()));
    assertThat(sql(ScalarCases.NULLS_QUERY).collectAsList())
        .hasSize(3)
        .containsOnly(RowFactory.create(new Object[8]));
    String collatedOrNull =
        "SELECT exact_draw('%s', 42, 's', nullif(name, 'a') COLLATE UTF8_LCASE) FROM policies";
    assertThat(sql(collatedOrNull.formatted(WIDE)).collectAsList())
        .extracting(row -> row.get(0))
        .containsExactly(null, draw(WIDE, "s", "Zürich"), draw(WIDE, "s", "東京"));
  }

  @Test
  void twoCallsOnOneStreamAreWarnedOf() {
    StringWriter log = new StringWriter();
    Appender appender = WriterAppender.newBuilder().setName("test").setTarget(log).build();
    appender.start();
    Logger logger = (Logger) LogManager.getLogger(TaskWatch.class);
    logger.addAppender(appender);
    Configurator.setLevel(logger, Level.WARN);
    try {
      sql(ScalarCases.TWO_CALLS_QUERY.formatted("t")).collect();
      assertThat(log.toString()).isEmpty();

      sql(ScalarCases.TWO_CALLS_QUERY.formatted("s")).collect();
      assertThat(log.toString()).containsOnlyOnce("stream name 's'");
    } finally {
      logger.removeAppender(appender);
    }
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
  @MethodSource(ScalarCases.BAD_CALLS)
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
