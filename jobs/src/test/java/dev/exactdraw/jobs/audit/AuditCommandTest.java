package dev.exactdraw.jobs.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.jobs.CommandResult;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditCommandTest {
  @TempDir Path folder;

  private CommandResult audit(String law, String values, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("values.txt"), values);
    return CommandResult.of(
        Stream.concat(Stream.of("audit", law, "--values", file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void ourStreamPassesAndShowsItsBits() {
    Sampler sampler = Sampler.seeded(1, "default", "default");
    PoissonDistribution reference = new PoissonDistribution(3.7);
    double information =
        sampler
            .longs(Distributions.poisson(3.7))
            .limit(1_000_000)
            .mapToDouble(x -> -reference.logProbability((int) x) / Math.log(2))
            .sum();

    CommandResult result = CommandResult.of("audit", "poisson(3.7)", "--seed", "1");

    assertThat(result.status()).isZero();
    assertThat(result.out())
        .startsWith("PASS: no departure from poisson(3.7) in 1,000,000 values\n")
        .contains("at most 1e-6", "219.2 bits of excess on average")
        .contains(String.format(Locale.ROOT, " %,d\n", sampler.state().bitsUsed()));
    String shown = result.out().replaceAll("(?s).*information +([\\d,.]+).*", "$1");
    assertThat(Double.parseDouble(shown.replace(",", ""))).isCloseTo(information, within(0.1));
  }

  @Test
  void informationOfAVeryRareValue() {
    Information information = new Information(Distributions.parse("geometric(0.5)"));
    information.add(BigInteger.valueOf(2000), 3);
    information.add(BigInteger.ZERO, 1);
    assertThat(information.bits()).isCloseTo(3 * 2001 + 1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constant(-7)",
        "bernoulli(1e-30)",
        "discrete_laplace(1e6)",
        "uniform(1e30, 1e30 + 5000)",
        "zeta(1.1)",
        "pareto(0.5, 1, step=0.01)",
        "truncate(normal(0, 1, step=0.001), 40, 50)"
      })
  void anyShapeOfLawPassesAndHasAReport(String law) throws IOException {
    Path page = folder.resolve("audit.html");
    CommandResult result =
        CommandResult.of("audit", law, "-n", "300", "--seed", "2", "--report", page.toString());

    assertThat(result.out()).startsWith("PASS");
    assertThat(Jsoup.parse(page.toFile()).select(".series").eachAttr("value"))
        .hasSize(4)
        .doesNotContain("");
  }

  @Test
  void theReportsCommandReproducesARunWithAPickedSeed() throws IOException {
    Path page = folder.resolve("audit.html");
    CommandResult first =
        CommandResult.of("audit", "poisson(3)", "-n", "500", "--report", page.toString());
    String html = Files.readString(page);
    String command = Jsoup.parse(html).select("code").text().replace("'", "");

    CommandResult again = CommandResult.of(command.replace("bin/exactdraw ", "").split(" "));

    assertThat(again.out()).isEqualTo(first.out());
    assertThat(page).hasContent(html);
  }

  @Test
  void readsValuesInAnyNotation() throws IOException {
    CommandResult result = audit("poisson(3)", "\uFEFF3\r\n 2.0 \r\n\r\n4.000000e+00\r\n+1\r\n");
    assertThat(result.status()).isZero();
    assertThat(result.out()).startsWith("PASS: no departure from poisson(3) in 4 values");
  }

  @Test
  void readsOneColumnOfATable() throws IOException {
    String table = "key,draw,value\n0,-1,3\n0,-2,2\n";
    assertThat(audit("poisson(3)", table).out()).startsWith("PASS");
    assertThat(audit("poisson(3)", table, "--column", "draw").out()).startsWith("FAIL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "2.5", "11", "NaN", "-Infinity", "1e300"})
  void oneImpossibleValueFails(String value) throws IOException {
    CommandResult middle = audit("binomial(10, 0.3)", "3\n2\n" + value + "\n4\n");
    CommandResult first = audit("binomial(10, 0.3)", value + "\n3\n");

    assertThat(middle.status()).isEqualTo(1);
    assertThat(middle.out()).startsWith("FAIL").contains("1 that the law cannot give", "at line 3");
    assertThat(first.out()).startsWith("FAIL").contains("at line 1");
  }

  @Test
  void aValueFarOutInATailFails() throws IOException {
    CommandResult result = audit("poisson(3)", "3\n1e30\n2\n");
    assertThat(result.out()).startsWith("FAIL").contains("is too high");
  }

  private static String lines(LongStream values) {
    return values.mapToObj(x -> x + "\n").collect(Collectors.joining());
  }

  private static LongStream draws(String law, int count) {
    return Sampler.seeded(3, "audit", law).longs(Distributions.parse(law)).limit(count);
  }

  @Test
  void aByteScaledToAHundredValuesFails() throws IOException {
    CommandResult result =
        audit("uniform(0, 99)", lines(draws("uniform(0, 255)", 10_000).map(b -> b * 100 / 256)));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).containsPattern("frequencies +taken together.*\\(p < 1e-20\\)");
  }

  /** The last has more different values than are counted one by one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"poisson(3.7) | 1000", "bernoulli(0.01) | 5000", "uniform(0, 29999) | 40000"})
  void aSortedFileFailsOnlyTheTestOfOrder(String law, int count) throws IOException {
    String sorted = lines(draws(law, count).sorted());

    assertThat(audit(law, sorted).out()).startsWith("PASS").doesNotContain("order");
    assertThat(audit(law, sorted, "--order").out()).startsWith("FAIL").contains("values: order\n");
    assertThat(audit(law, lines(draws(law, count)), "--order").out())
        .startsWith("PASS")
        .containsPattern("order +ok");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, Order.LAGS})
  void valuesThatEchoEarlierOnesFailTheTestOfOrder(int lag) throws IOException {
    long[] values = draws("uniform(0, 999)", 20_000).toArray();
    for (int i = lag; i < values.length; i += 5) {
      values[i] = values[i - lag];
    }

    assertThat(audit("uniform(0, 999)", lines(LongStream.of(values)), "--order").out())
        .containsPattern("order +too many pairs of values " + lag + " places? apart");
  }

  @Test
  void roundsOnlyWhenAsked() throws IOException {
    String values =
        Sampler.seeded(3, "audit", "fine")
            .longs(Distributions.parse("normal(0, 1, step=0.00001)"))
            .limit(2000)
            .mapToObj(x -> x + "e-5\n")
            .collect(Collectors.joining());

    assertThat(audit("normal(0, 1, step=0.1)", values).out())
        .startsWith("FAIL")
        .contains("--round");
    assertThat(audit("normal(0, 1, step=0.1)", values, "--round").out()).startsWith("PASS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3;x;4   | --round                  | line 2",
        "value   | --round                  | holds no values",
        "3       | -n=5                     | -n cannot be used with --values",
        "3       | --false-alarm-rate=NaN   | from 1e-15 to 0.5",
        "3       | --report=no/such/a.html  | there is no folder"
      })
  void refusesBadInput(String lines, String option, String message) throws IOException {
    CommandResult result = audit("poisson(3)", lines.replace(';', '\n'), option);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message);
  }

  @Test
  void aReportNeverReplacesTheValues() throws IOException {
    CommandResult result =
        audit("poisson(3)", "3\n", "--report", folder.resolve("./values.txt").toString());
    assertThat(result.status()).isEqualTo(2);
    assertThat(folder.resolve("values.txt")).hasContent("3\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(0, 1)",
        "clamp(cauchy(0, 1), -1, 1)",
        "normal(2, 0)",
        "categorical(\"a b\": 1, \"<c>\": 2)"
      })
  void doublesAndLabelsPassAsTheyAreWritten(String law) throws IOException {
    String values = CommandResult.of("draw", law, "-n", 3000, "--seed", 1).out();
    Path report = folder.resolve("report.html");

    assertThat(audit(law, "value\n" + values, "--report", report.toString()).succeeded().out())
        .startsWith("PASS")
        .contains("3,000 values");
    assertThat(Files.readString(report)).doesNotContain("<c>");
  }

  @Test
  void wrongDoublesAndLabelsFail() throws IOException {
    String values = CommandResult.of("draw", "student_t(5)", "-n", 3000, "--seed", 1).out();

    assertThat(audit("normal(0, 1)", values).out()).startsWith("FAIL");
    assertThat(audit("categorical(\"a\": 1)", "value\na\nb\n").out())
        .startsWith("FAIL")
        .contains("\"b\"");
  }
}
