package dev.exactdraw.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.provider.Arguments;

/**
 * What the scalar SQL functions must give in every engine. The queries read a view {@code
 * policies(id, name, n, p)} with the ids 1 to 3, the {@link #NAMES}, n = 1000·id and p = id / 10.
 */
public final class ScalarCases {
  public static final String WIDE = "uniform(0, 1e15)";
  public static final List<String> NAMES = List.of("a", "Zürich", "東京");
  public static final String BAD_CALLS = "dev.exactdraw.testing.ScalarCases#badCalls";

  public static final String MANUALS_QUERY =
      """
      SELECT id,
        exact_draw('poisson(3.7)', 42, 'claims', id) AS claims,
        exact_draw(exact_law('binomial(?, ?)', n, p), 42, 'lapses', id) AS lapses,
        exact_value('lognormal(7, 1.2, 0.01)', 42, 'costs', id, 2027) AS cost
      FROM policies;
      """;

  public static final String DOUBLES_AND_TEXTS_QUERY =
      """
      SELECT id,
        exact_double('normal(0, 1)', 42, 'noise', id) AS noise,
        exact_text('categorical("sunny": 5, "rainy": 4)', 42, 'weather', id) AS sky
      FROM policies;
      """;

  /** The rows of {@link #DOUBLES_AND_TEXTS_QUERY}. */
  public static List<Object[]> doublesAndTextsRows() {
    return rows(
        id ->
            new Object[] {
              (long) id,
              Sampler.seeded(Seed.of(42), "noise", Key.of(id))
                  .drawDouble(Distributions.normal(0, 1)),
              List.of("sunny", "rainy").get((int) draw("categorical(5, 4)", "weather", id))
            });
  }

  /** Takes the engine's expression for the bytes of {@code name}. */
  public static String eachTypeQuery(String nameAsBytes) {
    return """
        SELECT
          exact_draw('%1$s', CAST(42 AS TINYINT), 's', CAST(id AS TINYINT)),
          exact_draw('%1$s', CAST(42 AS BIGINT), 's', CAST(id AS BIGINT)),
          exact_draw('%1$s', 42, 's', CAST(id AS INT)),
          exact_draw('%1$s', 42, 's', name),
          exact_draw('%1$s', 42, 's', %2$s),
          exact_draw('%1$s', 42, name, name, CAST(id AS SMALLINT), x'00ff'),
          exact_draw('%1$s', x'000000000000002a', 's', 'folded'),
          exact_draw(exact_law('uniform(?, ? * ?)', -id, 2.50, 4E14), 42, 's', id),
          exact_draw(exact_law('constant(? * 1e17)', p), 42, 's', id)
        FROM policies
        """
        .formatted(WIDE, nameAsBytes);
  }

  /** Every column of it is NULL. */
  public static final String NULLS_QUERY =
      """
      SELECT
        exact_draw(CAST(NULL AS STRING), 42, 's', id),
        exact_draw('poisson(1)', NULLIF(id, id), 's', id),
        exact_value('poisson(1)', 42, NULLIF(name, name), id),
        exact_value('poisson(1)', 42, 's', id, NULLIF(name, name)),
        exact_value(exact_law('poisson(?)', NULLIF(p, p)), 42, 's', id),
        exact_draw('poisson(1)', 42, 's', NULL),
        exact_draw('poisson(1)', NULL, 's', id),
        exact_law('poisson(?)', NULL)
      FROM policies
      """;

  /** Takes the second call's stream name. The first call's is {@code s}. */
  public static final String TWO_CALLS_QUERY =
      "SELECT exact_draw('poisson(1)', 42, 's', id), exact_value('poisson(2)', 42, '%s', id) FROM policies";

  private ScalarCases() {}

  public static long draw(String law, String stream, Object key) {
    return Sampler.seeded(Seed.of(42), stream, Key.from(key)).draw(Distributions.parse(law));
  }

  /** The rows of {@link #MANUALS_QUERY}, with a BIGINT id. */
  public static List<Object[]> manualsRows() {
    return rows(
        id -> {
          Sampler costs = Sampler.seeded(Seed.of(42), "costs", Key.from(List.of(id, 2027)));
          BigDecimal cost = costs.drawValue(Distributions.parse("lognormal(7, 1.2, 0.01)"));
          return new Object[] {
            (long) id,
            draw("poisson(3.7)", "claims", id),
            draw("binomial(" + 1000 * id + ", 0." + id + ")", "lapses", id),
            cost.setScale(18)
          };
        });
  }

  /** The rows of {@link #eachTypeQuery}. */
  public static List<Object[]> eachTypeRows() {
    return rows(
        id -> {
          String name = NAMES.get(id - 1);
          return new Object[] {
            draw(WIDE, "s", id),
            draw(WIDE, "s", id),
            draw(WIDE, "s", id),
            draw(WIDE, "s", name),
            draw(WIDE, "s", name.getBytes(UTF_8)),
            draw(WIDE, name, List.of(name, id, new byte[] {0, -1})),
            draw(WIDE, "s", "folded"),
            draw("uniform(" + -id + ", 1e15)", "s", id),
            id * 10_000_000_000_000_000L
          };
        });
  }

  private static List<Object[]> rows(IntFunction<Object[]> ofId) {
    return IntStream.rangeClosed(1, 3).mapToObj(ofId).toList();
  }

  /** Calls that fail when they are planned, each with a part of its message. */
  public static List<Arguments> badCalls() {
    return """
        exact_draw('poisson(1)', 42, 's', p)                     | Argument 4, a key, has the type DOUBLE
        exact_draw('poisson(1)', 42, 's', id, DATE '2027-01-01') | CAST(x AS STRING)
        exact_draw('poisson(1)', 4.2, 's', id)                   | the seed
        exact_draw('poisson(1)', 42, 's')                        | at least one key
        exact_draw('poisson(-1)', 42, 's', id)                   | poisson(-1)
        exact_draw('poisson(5%s)', 42, 's', id)                  | poisson(5%s)
        exact_draw('poisson(<a>$1)', 42, 's', id)                | poisson(<a>$1)
        exact_draw(exact_law('poisson(?)', -1), 42, 's', id)     | poisson((-1))
        exact_value(CONCAT('poison', '(1)'), 42, 's', id)        | poisson
        exact_draw('normal(0, 1, 0.01)', 42, 's', id)            | exact_value
        exact_value('normal(0, 1)', 42, 's', id)                 | exact_double
        exact_draw('normal(0, 1)', 42, 's', id)                  | exact_double
        exact_law('binomial(?, ?)', n)                           | but got 1
        exact_law('poisson(?)', name)                            | CAST(x AS DOUBLE)
        exact_law('poisson(?)', CAST(p AS FLOAT))                | FLOAT
        """
        .lines()
        .map(line -> Arguments.of((Object[]) line.split(" +\\| ")))
        .toList();
  }
}
