package dev.exactdraw.step;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Sampler;
import dev.exactdraw.SamplerState;
import dev.exactdraw.VariateSource;
import dev.exactdraw.Vectors;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.bits.SeededBits;
import dev.exactdraw.compound.CompoundDraw;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.distribution.Tables;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Template;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  private static final Pattern KEY_TOKEN = Pattern.compile("b?'[^']*'|-?\\d+|[()]");

  static List<Map<String, String>> bits() {
    return Vectors.rows("bits.tsv");
  }

  static List<Map<String, String>> steps() {
    return Vectors.rows("steps.tsv");
  }

  static List<Map<String, String>> draws() {
    return Vectors.withEveryday("draws.tsv");
  }

  static List<Map<String, String>> compounds() {
    return Vectors.rows("compound.tsv");
  }

  @ParameterizedTest
  @MethodSource("bits")
  void keystream(Map<String, String> row) {
    HexFormat hex = HexFormat.of();
    Matcher tokens = KEY_TOKEN.matcher(row.get("key"));
    Key key = nextKey(tokens);
    assertThat(hex.formatHex(key.encoded())).isEqualTo(row.get("encoded_key"));
    assertThat(Key.decode(key.encoded())).isEqualTo(key);

    SeededBits bits = new SeededBits(Seed.of(hex.parseHex(row.get("seed"))), row.get("stream"));
    ByteBuffer counter = bits.counter(key);
    assertThat(hex.formatHex(counter.array(), 0, 16)).isEqualTo(row.get("first_counter"));
    BigInteger expected = new BigInteger(row.get("first_40_bytes"), 16);
    for (int start : new int[] {0, 127, 1, 128, 300, 64}) {
      bits.seek(counter.getLong(0), counter.getLong(8), start);
      bits.require(320 - start);
      assertThat(bits.peek(320 - start))
          .isEqualTo(expected.mod(BigInteger.ONE.shiftLeft(320 - start)));
    }
  }

  /** Reads a key as Python prints it; null at the end of a tuple. */
  private static Key nextKey(Matcher tokens) {
    assertThat(tokens.find()).isTrue();
    String token = tokens.group();
    if (token.equals("(")) {
      return Key.tuple(Stream.generate(() -> nextKey(tokens)).takeWhile(Objects::nonNull).toList());
    }
    if (token.startsWith("b'")) {
      String bytes =
          Pattern.compile("\\\\x(..)")
              .matcher(token)
              .replaceAll(m -> Character.toString(Integer.parseInt(m.group(1), 16)));
      return Key.of(bytes.substring(2, bytes.length() - 1).getBytes(StandardCharsets.ISO_8859_1));
    }
    if (token.startsWith("'")) {
      return Key.of(token.substring(1, token.length() - 1));
    }
    return token.equals(")") ? null : Key.of(Long.parseLong(token));
  }

  @ParameterizedTest
  @MethodSource("dev.exactdraw.Vectors#laws")
  void oracle(String law) {
    Distribution distribution = Vectors.fresh(law);
    for (Map<String, String> row : Vectors.withEveryday("cdf.tsv")) {
      if (row.get("distribution").equals(law)) {
        BigInteger x =
            distribution.hasStep()
                ? new BigDecimal(row.get("value")).divide(distribution.step()).toBigIntegerExact()
                : BigInteger.valueOf(DoubleGrid.ordinal(Double.parseDouble(row.get("value"))));
        int bits = Integer.parseInt(row.get("bits"));
        assertThat(new Oracle(distribution, false).phi(x, bits))
            .as("%s", row)
            .isEqualTo(row.get("phi"));
        assertThat(distribution.phi(x, bits)).as("%s", row).isEqualTo(row.get("phi"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("steps")
  void step(Map<String, String> row) {
    Step step =
        new Step(
            number(row, "z"),
            number(row, "m"),
            number(row, "delta"),
            HexFormat.of().parseHex(row.get("fresh_bits")));
    LiteralStep.Outcome expected =
        new LiteralStep.Outcome(
            new BigInteger(row.get("value")),
            number(row, "next_z"),
            number(row, "next_m"),
            (int) number(row, "bits_used"));
    Distribution distribution = Vectors.fresh(row.get("distribution"));
    assertThat(step.literal(distribution)).isEqualTo(expected);
    assertThat(step.fast(distribution)).isEqualTo(expected);
    Tables.grow(distribution, 1024);
    assertThat(step.fast(distribution)).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("draws")
  void stream(Map<String, String> row) {
    Seed seed = Seed.of(number(row, "seed"));
    Key key = Key.of(row.get("key"));
    BigDecimal epsilon = new BigDecimal(row.get("epsilon"));
    Sampler sampler =
        Sampler.builder().seed(seed).stream(row.get("stream")).key(key).epsilon(epsilon).build();
    assertValues(sampler, row);
    SamplerState state = sampler.state();
    assertState(row, state.z(), state.m(), state.bitsUsed());

    if (!Set.of("all", "extreme", "reported").contains(row.get("group"))) {
      LiteralSampler literal = new LiteralSampler(seed, row.get("stream"), key, epsilon);
      assertValues(literal, row);
      assertState(row, literal.z, literal.m, literal.bitsUsed);
    }
  }

  private static void assertValues(VariateSource source, Map<String, String> row) {
    List<Distribution> laws =
        Arrays.stream(row.get("distributions").split(";")).map(Vectors::fresh).toList();
    List<String> values =
        IntStream.range(0, (int) number(row, "count"))
            .mapToObj(i -> source.drawText(laws.get(i % laws.size())))
            .toList();
    String[] first = row.get("first_values").split(",");
    for (int i = 0; i < first.length; i++) {
      assertValue(laws.get(i % laws.size()), values.get(i), first[i]);
    }
    int last = values.size() - 1;
    assertValue(laws.get(last % laws.size()), values.get(last), row.get("last_value"));
  }

  private static void assertValue(Distribution law, String actual, String expected) {
    if (law.hasStep()) {
      assertThat(actual).isEqualTo(expected);
    } else {
      assertThat(new BigDecimal(actual)).isEqualByComparingTo(expected);
    }
  }

  static List<Map<String, String>> weighted() {
    return Vectors.rows("weighted.tsv");
  }

  @ParameterizedTest
  @MethodSource("weighted")
  void weightedChoice(Map<String, String> row) {
    int k = (int) number(row, "k");
    double[] weights =
        Arrays.stream(row.get("weights").split(",")).mapToDouble(Double::parseDouble).toArray();
    String expected = "[" + row.get("result").replace(",", ", ") + "]";
    Sampler fast = Sampler.seeded(42, "default", "alice");
    assertThat(Arrays.toString(fast.weightedChoose(k, weights))).isEqualTo(expected);
    assertState(row, fast.state().z(), fast.state().m(), fast.state().bitsUsed());

    LiteralSampler literal =
        new LiteralSampler(Seed.of(42), "default", Key.of("alice"), BigDecimal.ZERO);
    String text = "weighted_choose(" + k + "," + row.get("weights") + ")";
    assertThat(CompoundDraw.parse(text).draw(literal::drawBig)).hasToString(expected);
    assertState(row, literal.z, literal.m, literal.bitsUsed);
  }

  @ParameterizedTest
  @MethodSource("compounds")
  void compound(Map<String, String> row) {
    int n = (int) number(row, "n");
    String argument = row.get("argument");
    Sampler inJava = Sampler.seeded(42, "default", "alice");
    List<Long> result = new ArrayList<>();
    switch (row.get("call")) {
      case "multinomial" ->
          Arrays.stream(
                  inJava.multinomial(
                      n,
                      Arrays.stream(argument.split(","))
                          .mapToDouble(Double::parseDouble)
                          .toArray()))
              .forEach(result::add);
      case "choose" ->
          Arrays.stream(inJava.choose(n, Integer.parseInt(argument))).forEach(result::add);
      default -> {
        LongStream.range(0, n).forEach(result::add);
        inJava.shuffle(result);
      }
    }
    assertThat(result.toString().replaceAll("[\\[\\] ]", "")).isEqualTo(row.get("result"));
    assertState(row, inJava.state().z(), inJava.state().m(), inJava.state().bitsUsed());

    Sampler inText = Sampler.seeded(42, "default", "alice");
    String text = row.get("call") + "(" + n + (argument.isEmpty() ? "" : "," + argument) + ")";
    assertThat(CompoundDraw.parse(text).draw(inText::drawBig)).hasToString(result.toString());
    assertThat(inText.state()).isEqualTo(inJava.state());
  }

  @Test
  void flightsWeek() throws IOException {
    Template template = Template.parse("poisson({count}/366)");
    List<String> routes = Files.readAllLines(Path.of("../examples/flights-airport.csv"));
    List<Map<String, String>> expected = Vectors.rows("flights-week.tsv");
    assertThat(routes).hasSize(expected.size() + 1);
    for (int i = 0; i < expected.size(); i++) {
      String[] route = routes.get(i + 1).split(",");
      Sampler sampler =
          Sampler.seeded(Seed.of(42), "default", Key.from(List.of(route[0], route[1])));
      LongStream week = sampler.longs(template.bind(Real.of(Long.parseLong(route[2])))).limit(7);
      assertThat(week.mapToObj(Long::toString).collect(Collectors.joining(",")))
          .isEqualTo(expected.get(i).get("values"));
    }
  }

  private static void assertState(Map<String, String> row, long z, long m, long bitsUsed) {
    assertThat(new long[] {z, m, bitsUsed})
        .containsExactly(number(row, "z"), number(row, "m"), number(row, "bits_used"));
  }

  private static long number(Map<String, String> row, String column) {
    return Long.parseLong(row.get(column));
  }
}
