package dev.exactdraw.jobs.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.BitSource;
import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Usage;
import dev.exactdraw.jobs.CommandResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawCommandsTest {
  /** The core checks every vector. Here a spread of them checks the way there and back. */
  private static Stream<List<String>> vectors(String file, int stride) throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("../sampler-core/src/test/resources/vectors", file));
    return IntStream.iterate(1, i -> i < lines.size(), i -> i + stride)
        .mapToObj(i -> List.of(lines.get(i).split("\t", -1)));
  }

  private static List<String> lines(Object... args) {
    CommandResult result = CommandResult.of(args);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out().lines().toList();
  }

  static Stream<List<String>> draws() throws IOException {
    return Stream.concat(vectors("draws.tsv", 9), vectors("everyday-draws.tsv", 3));
  }

  @ParameterizedTest
  @MethodSource("draws")
  void drawGivesTheVectors(List<String> row) {
    List<String> args = new ArrayList<>(List.of("draw", "--trace", "-n", row.get(6)));
    args.addAll(List.of("--seed", row.get(2), "--stream", row.get(3), "--key", row.get(4)));
    args.addAll(List.of("--epsilon", row.get(5)));
    args.addAll(List.of(row.get(1).split(";")));
    List<String> lines = lines(args.toArray());
    assertThat(lines)
        .map(line -> plain(line.split("\t")[0]))
        .startsWith(
            Stream.of(row.get(7).split(","))
                .map(
                    value -> row.get(0).equals("doubles") ? value.replaceFirst("\\.0$", "") : value)
                .map(DrawCommandsTest::plain)
                .toArray(String[]::new));
    String[] last = lines.get(lines.size() - 1).split("\t", 2);
    assertThat(plain(last[0])).isEqualTo(plain(row.get(8)));
    assertThat(last[1]).isEqualTo(String.join("\t", row.subList(9, 12)));
  }

  /** A double may be written with an exponent or without. */
  private static String plain(String value) {
    return value.matches("-?[0-9.]+[eE][-+]?[0-9]+")
        ? new BigDecimal(value).toPlainString()
        : value;
  }

  static Stream<List<String>> compounds() throws IOException {
    return Stream.concat(vectors("compound.tsv", 1), vectors("weighted.tsv", 1));
  }

  @ParameterizedTest
  @MethodSource("compounds")
  void compoundDrawTakesOneLine(List<String> row) {
    String text =
        row.get(0) + "(" + row.get(1) + (row.get(2).isEmpty() ? "" : "," + row.get(2)) + ")";
    assertThat(lines("draw", text, "--seed", 42, "--key", "alice", "--trace"))
        .containsExactly(String.join("\t", row.subList(3, 7)));
  }

  static Stream<List<String>> oracles() throws IOException {
    return Stream.concat(vectors("cdf.tsv", 97), vectors("everyday-cdf.tsv", 61));
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void cdfGivesTheVectors(List<String> row) {
    assertThat(lines("cdf", row.get(1), "--bits", row.get(3), "--", row.get(2)))
        .containsExactly(row.get(4));
  }

  @Test
  void cdfRoundsEachValueDownToAStep() {
    assertThat(lines("cdf", "uniform(-1, 1)", "--digits", 5, "--", "-0.5", "0.9"))
        .containsExactly("0.33333", "0.66667");
    assertThat(lines("cdf", "uniform(-1, 1)", "-1")).containsExactly("0.33333333333333333");
  }

  @Test
  void valuesPassSixtyFourBits() {
    assertThat(lines("draw", "constant(-2^128)", "--seed", 1))
        .containsExactly("-340282366920938463463374607431768211456");
  }

  @Test
  void pickedSeedIsReportedAndRepeatsTheRun() {
    CommandResult first = CommandResult.of("draw", "uniform(1, 1e30)");
    String seed = first.err().replaceAll("\\D", "");
    assertThat(lines("draw", "uniform(1, 1e30)", "--seed", seed))
        .containsExactly(first.out().strip());
  }

  @Test
  void entropyFileSuppliesTheBitsUntilItRunsDry(@TempDir Path folder) throws IOException {
    byte[] bits = new byte[64];
    new Random(1).nextBytes(bits);
    Path file = Files.write(folder.resolve("bits"), bits);
    Sampler sampler = Sampler.from(BitSource.of(new ByteArrayInputStream(bits)));
    assertThat(lines("draw", "uniform(1, 1000)", "-n", 5, "--entropy", file))
        .isEqualTo(
            sampler
                .longs(Distributions.uniform(1, 1000))
                .limit(5)
                .mapToObj(Long::toString)
                .toList());

    CommandResult dry = CommandResult.of("draw", "uniform(1, 1000)", "-n", 99, "--entropy", file);
    assertThat(dry.status()).isEqualTo(2);
    assertThat(dry.err()).contains("ran out of bits after " + dry.out().lines().count() + " of 99");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "draw poisson(1) poison(1) --seed 1 | poisson",
        "draw poisson(1) -n -1 | -n is -1",
        "draw poisson(1) --entropy missing | no such file",
        "draw poisson(1) --entropy pom.xml --key a | --key has no effect",
        "cdf poisson(1) 1 NaN | VALUE is 'NaN'",
        "cdf poisson(1) 1e999999999 | exponent",
        "cdf poisson(1) 1 --digits 0 | digits must be from 1 to",
        "cdf poisson(1) 1 --bits 99999999 | from 0 to",
        "cdf poisson(1) 1 --bits 8 --digits 8 | not both"
      })
  void badUsagePrintsOneMessageAndNoValue(String command, String words) {
    CommandResult result = CommandResult.of((Object[]) command.split(" "));
    assertThat(result.err()).contains(words).hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void listShowsEachFamilyAndTheLimits() {
    List<String> lines = lines("list");
    assertThat(Catalogue.usages())
        .isNotEmpty()
        .allSatisfy(
            entry ->
                assertThat(lines)
                    .anyMatch(l -> l.startsWith(entry.signature()) && l.endsWith(entry.limits())));
    assertThat(lines).containsAll(Catalogue.limits());
  }

  @ParameterizedTest
  @ValueSource(strings = {"draw", "cdf", "list", "serve"})
  void helpShowsAnExample(String command) {
    assertThat(lines(command, "--help"))
        .anyMatch(line -> line.startsWith("  exactdraw " + command));
  }

  @Test
  void theExampleOfEachLawRuns() {
    for (Usage usage : Catalogue.usages()) {
      String name = usage.signature().replaceAll("\\(.*", "");
      List<String> page = lines("list", name);
      String[] example = page.get(page.size() - 1).split("'");
      assertThat(example[1]).startsWith(name + "(");
      assertThat(lines("draw", example[1], List.of(example[2].strip().split(" ")))).hasSize(5);
    }
    assertThat(CommandResult.of("list", "gaussian").err()).contains("normal(mean, sd");
  }

  @Test
  void aUniformWithPointsKeepsItsValuesAndIsWarnedOf() {
    CommandResult result = CommandResult.of("draw", "uniform(0.0, 1.0)", "-n", 9, "--seed", 1);
    assertThat(result.out().lines())
        .isEqualTo(lines("draw", "uniform(0, 1)", "-n", 9, "--seed", 1));
    assertThat(result.err()).contains("only integers", "uniform_real");
  }
}
