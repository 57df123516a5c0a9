package dev.exactdraw.sql;

import static dev.exactdraw.sql.SqlFunction.EXACT_DRAW;
import static dev.exactdraw.sql.SqlFunction.EXACT_LAW;
import static dev.exactdraw.sql.SqlFunction.EXACT_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlFunctionTest {
  private static final String WIDE = "uniform(0, 1e15)";
  private static final SqlArgument TEXT = new SqlArgument(SqlType.TEXT, "STRING", null);
  private static final SqlArgument INTEGER = new SqlArgument(SqlType.INTEGER, "INT", null);

  private static Object apply(SqlFunction function, Object... arguments) {
    return function.newRowFunction(SharedBitsWatch.unheard()).apply(arguments);
  }

  private static long expected(Seed seed, String stream, Key key) {
    return Sampler.seeded(seed, stream, key).draw(Distributions.parse(WIDE));
  }

  private static SqlArgument constant(String text) {
    return new SqlArgument(SqlType.TEXT, "STRING", text);
  }

  @Test
  void theKeyFollowsTheTypeAndNumberOfArguments() {
    Seed seed = Seed.of(42);
    byte[] bytes = {'7'};
    assertThat(apply(EXACT_DRAW, WIDE, 42, "s", "7")).isEqualTo(expected(seed, "s", Key.of("7")));
    assertThat(apply(EXACT_DRAW, WIDE, 42, "s", bytes))
        .isEqualTo(expected(seed, "s", Key.of(bytes)));
    for (Object seven : List.of((byte) 7, (short) 7, 7, 7L)) {
      assertThat(apply(EXACT_DRAW, WIDE, 42, "s", seven)).isEqualTo(expected(seed, "s", Key.of(7)));
    }
    assertThat(apply(EXACT_DRAW, WIDE, 42, "s", "a", 7))
        .isEqualTo(expected(seed, "s", Key.tuple(Key.of("a"), Key.of(7))));
  }

  @Test
  void noCacheCarriesOverFromAnotherRow() {
    RowFunction function = EXACT_DRAW.newRowFunction(SharedBitsWatch.unheard());
    SplittableRandom random = new SplittableRandom(1);
    byte[] reused = new byte[16];
    for (int row = 0; row < 20 * SamplerCache.CAPACITY; row++) {
      int number = random.nextInt(row % 100 < 50 ? 2 : SamplerCache.CAPACITY);
      String stream = "s" + random.nextInt(2);
      int high = 1_000_000 + random.nextInt(2);
      reused[0] = (byte) number;
      boolean bytes = random.nextBoolean();
      Seed seed = bytes ? Seed.of(reused.clone()) : Seed.of(number);
      Object[] arguments = {"uniform(0, " + high + ")", bytes ? reused : number, stream, row % 3};
      assertThat(function.apply(arguments))
          .isEqualTo(
              Sampler.seeded(seed, stream, Key.of(row % 3)).draw(Distributions.uniform(0, high)));
    }
  }

  @Test
  void valuesAtTheEdgesOfTheirTypesFit() {
    assertThat(apply(EXACT_DRAW, "constant(2^63 - 1)", 1, "s", 1)).isEqualTo(Long.MAX_VALUE);
    assertThat(apply(EXACT_DRAW, "constant(-2^63)", 1, "s", 1)).isEqualTo(Long.MIN_VALUE);
    assertThat(apply(EXACT_VALUE, "constant(1 - 1e20)", 1, "s", 1))
        .isEqualTo(new BigDecimal("-99999999999999999999.000000000000000000"));
  }

  @Test
  void theFinestStepKeepsEveryDigit() {
    String law = "normal(0, 1, 1e-18)";
    assertThat(apply(EXACT_VALUE, law, 1, "s", "k"))
        .isEqualTo(Sampler.seeded(1, "s", "k").drawValue(Distributions.parse(law)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXACT_DRAW  | constant(2^63)      | BIGINT
          EXACT_DRAW  | constant(-2^63 - 1) | BIGINT
          EXACT_DRAW  | normal(0, 1, 0.01)  | exact_value
          EXACT_DRAW  | normal(0, 100, 10)  | exact_value
          EXACT_DRAW  | poisson(-1)         | mean
          EXACT_VALUE | constant(1e20)      | 21 digits
          EXACT_VALUE | constant(-1e20)     | 21 digits
          EXACT_VALUE | normal(0, 1, 1e-19) | 18 digits after the point
          """)
  void aBadRowNamesItsKeyAndCause(SqlFunction function, String law, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> apply(function, law, 987654321, "s", "policy-9"))
        .withMessageContainingAll(function.sqlName(), "policy-9", law, cause)
        .withMessageNotContaining("987654321");
  }

  @Test
  void planningRefusesWhatItCanSee() {
    SqlArgument date = new SqlArgument(SqlType.OTHER, "DATE", null);
    SqlArgument single = new SqlArgument(SqlType.FLOAT, "FLOAT", null);
    assertRefused(EXACT_DRAW, List.of(TEXT, INTEGER, TEXT), "at least one key");
    assertRefused(EXACT_DRAW, List.of(INTEGER, INTEGER, TEXT, TEXT), "the distribution");
    assertRefused(EXACT_DRAW, List.of(TEXT, TEXT, TEXT, TEXT), "the seed");
    assertRefused(EXACT_DRAW, List.of(TEXT, INTEGER, INTEGER, TEXT), "the stream name");
    assertRefused(
        EXACT_VALUE, List.of(TEXT, INTEGER, TEXT, TEXT, date), "Argument 5", "DATE", "CAST");
    assertRefused(EXACT_VALUE, List.of(constant("poison(1)"), INTEGER, TEXT, TEXT), "poisson");
    assertRefused(EXACT_LAW, List.of(), "a template");
    assertRefused(EXACT_LAW, List.of(TEXT, TEXT), "Argument 2", "CAST");
    assertRefused(EXACT_LAW, List.of(TEXT, single), "FLOAT", "0.10000000149011612");
    assertRefused(EXACT_LAW, List.of(constant("binomial(?, ?)"), INTEGER), "so 2, but got 1");
    assertRefused(EXACT_LAW, List.of(constant("poisson({rate})"), INTEGER), "'?'");
    assertRefused(EXACT_LAW, List.of(constant("poisson(1?)"), INTEGER), "poisson(1?)");
  }

  private static void assertRefused(SqlFunction function, List<SqlArgument> call, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> function.check(call))
        .withMessageStartingWith(function.sqlName() + ": ")
        .withMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource({
    "3.7, 3.7",
    "100.0, 100",
    "-0.0, 0",
    "2e23, 200000000000000000000000",
    "1e300, 1E+300",
    "0x1p-24, 5.960464477539063E-8",
    "0.30000000000000004, 0.30000000000000004",
    "-1.5, (-1.5)",
    "-Infinity, -inf",
    "NaN, NaN"
  })
  void aDoubleIsTheDecimalThatPeopleSee(String number, String text) {
    assertThat(apply(EXACT_LAW, "softmax(0, ?)", Double.valueOf(number)))
        .isEqualTo("softmax(0, " + text + ")");
  }

  @Test
  void aNumberStaysOneNumberInItsTemplate() {
    Object squared = apply(EXACT_LAW, "constant(?^2 - ?)", -3, new BigDecimal("-1.000"));
    assertThat(apply(EXACT_DRAW, squared, 1, "s", 1)).isEqualTo(10L);
    Object masked = apply(EXACT_LAW, "softmax(?, ?)", Double.NEGATIVE_INFINITY, 1e-300);
    assertThat(apply(EXACT_DRAW, masked, 1, "s", 1)).isEqualTo(1L);
  }

  @ParameterizedTest
  @CsvSource({"-1", "NaN", "Infinity", "-Infinity"})
  void aBadParameterIsReportedWithItsKey(double mean) {
    Object law = apply(EXACT_LAW, "poisson(?)", mean);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> apply(EXACT_DRAW, law, 1, "s", "policy-9"))
        .withMessageContainingAll("policy-9", (String) law);
  }

  @Test
  void malformedTextIsRefusedButTheReplacementCharacterIsNot() {
    assertThat(SqlText.decode(new byte[] {(byte) 0xEF, (byte) 0xBF, (byte) 0xBD}))
        .isEqualTo("\uFFFD");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SqlText.decode(new byte[] {'a', (byte) 0xFF}))
        .withMessageContainingAll("61ff", "UTF-8");
  }
}
