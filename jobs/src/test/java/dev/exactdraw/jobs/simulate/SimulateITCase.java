package dev.exactdraw.jobs.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.JavaProcess;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateITCase {
  private static final Path VECTORS = Path.of("src/test/resources/models");
  private static final String COSTS =
      """
      shared year = normal(0, 1)
      kind = categorical("=1+1": 1, "a,b": 1)
      cost = {n} * year
      step:
        shared late = poisson(3)
        cost = cost + exponential({n}) + late
      """;

  @TempDir Path folder;

  static Stream<Map<String, String>> vectors() throws IOException {
    return Files.readAllLines(VECTORS.resolve("cases.tsv")).stream()
        .skip(1)
        .map(line -> Map.of("expected", line.split("\t")[0], "arguments", line.split("\t")[1]));
  }

  @ParameterizedTest
  @MethodSource("vectors")
  void printsEachVector(Map<String, String> vector) throws IOException {
    List<String> arguments =
        Stream.of(vector.get("arguments").split(" "))
            .map(word -> word.matches(".*\\.(model|csv)") ? VECTORS.resolve(word).toString() : word)
            .toList();
    for (int parallelism : List.of(1, 3)) {
      assertThat(
              CommandResult.of("simulate", arguments, "--parallelism", parallelism)
                  .succeeded()
                  .out())
          .isEqualTo(Files.readString(VECTORS.resolve(vector.get("expected"))));
    }
  }

  private CommandResult simulate(String model, Object... options) throws IOException {
    return CommandResult.of(
        "simulate",
        Files.writeString(folder.resolve("m.model"), model),
        "--seed",
        1,
        List.of(options));
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("in.csv"), text);
  }

  /** There are several tiles of replicates and several blocks of times, and a row is rejected. */
  @Test
  void totalsAreTheExactSumsOfTheRows() throws IOException {
    List<Object> job =
        List.of(
            "--input",
            table("key,n\na,1\nb,x\na,2\nc,0.5\nd,1e20\n"),
            "--rejects",
            folder.resolve("bad.csv"),
            "--steps",
            401,
            "--every",
            2,
            "--dt",
            "1/3",
            "--replicates",
            90);
    CommandResult rows =
        simulate(COSTS + "output year, late, cost, {key}", job, "--parallelism", 2).succeeded();
    CommandResult totals =
        simulate(
                COSTS + "output year, late, cost, kind",
                job,
                "--totals",
                "--parallelism",
                3,
                "-Dpipeline.operator-chaining.enabled=false")
            .succeeded();

    Map<String, BigDecimal> sums = new LinkedHashMap<>();
    rows.out()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(
            cells ->
                sums.merge(
                    String.join(",", Arrays.copyOfRange(cells, 1, 5)),
                    new BigDecimal(cells[5]),
                    BigDecimal::add));
    List<String> expected = new ArrayList<>(List.of("replicate,time,year,late,cost"));
    sums.forEach(
        (start, sum) -> expected.add(start + "," + sum.stripTrailingZeros().toPlainString()));
    assertThat(totals.out().lines()).hasSize(1 + 90 * 202).containsExactlyElementsOf(expected);
    assertThat(rows.out()).startsWith("input_key,replicate,time,year,late,cost,key\na,0,0,");
    assertThat(findings(totals)).hasSize(4).isEqualTo(findings(rows));
    assertThat(totals.err())
        .contains(
            "2 bad rows", "3 rows, 90 replicates, 401 steps. Totals at time 133.666666666666667");
  }

  private static List<String> findings(CommandResult result) {
    return result
        .err()
        .lines()
        .filter(line -> line.startsWith("  "))
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void oneReplicateIsDescribedByItsRowsAndTextStaysText() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 200)
            .mapToObj(n -> n + "\n")
            .collect(Collectors.joining("", "n\n", ""));
    Path report = folder.resolve("report.html");
    CommandResult result =
        simulate(
                "# </code><script>\nx = {n}\nkind = if(x > 50, \"=1+1\", \"<b>,\")",
                "--input",
                table(rows),
                "--report",
                report)
            .succeeded();

    assertThat(result.out()).contains("\n49,0,50,\"<b>,\"\n50,0,51,'=1+1\n");
    assertThat(findings(result))
        .contains("x 100.5 4.1 1 10 100 190 199 200", "kind \"=1+1\" 75%, \"<b>,\" 25%");
    assertThat(Files.readString(report))
        .contains("# &lt;/code&gt;&lt;script&gt;", "data-kind=\"bars\"")
        .doesNotContain("<b>");
  }

  @Test
  void anEmptyTableGivesAHeader() throws IOException {
    assertThat(
            simulate(COSTS, "--input", table("key,n\n"), "--replicates", 2, "--totals")
                .succeeded()
                .out())
        .isEqualTo("replicate,year,cost,late\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "parts"})
  void aFaultNamesItsRunAndLeavesNoOutput(String name) throws IOException {
    Path output = folder.resolve(name);
    CommandResult result =
        simulate(
            "step:\nx = bernoulli(time / {n})",
            "--input",
            table("key,n\na,1e9\nb,300000\n"),
            "--steps",
            300_001,
            "--output",
            output,
            "--checkpoint-dir",
            folder.resolve("run"),
            JavaProcess.QUICK_CHECKPOINTS);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err())
        .contains(
            "m.model, line 2: bernoulli: p must be",
            "key 'b', replicate 0, time 300001, with {n} = 300000");
    assertThat(output).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x = {m}                     | --input IN               | m.model, line 1:
          x = {n}                     | --rows 2                 | needs the column 'n', but there is no --input
          x = 1                       | --input IN --rows 2      | but not both
          x = 1                       | --key-column n           | there is no --input
          x = 1                       | --set p=1                | has no param 'p'
          param p = 1~x = p           | --set p                  | takes NAME=VALUE
          param p = 1~x = p           | --set p=1 --set p=2      | gives p twice
          param p = 1~x = bernoulli(p) | --set p=2               | line 2: bernoulli: p must be from 0 to 1
          x = 1                       | --dt 0                   | dt must be a rational above 0
          x = 1                       | --every 0                | --every
          replicate = 1               | --rows 1                 | has its own column 'replicate'
          x = 1                       | --report MODEL           | is also MODEL
          x = 1                       | --input IN --rejects MODEL | they must differ
          x = 1                       | --rows 1e18 --steps 100  | below 2^63
          """)
  void isRefusedBeforeFlinkStarts(String model, String options, String message) throws IOException {
    Map<String, Object> files = Map.of("IN", table("n\n1\n"), "MODEL", folder.resolve("m.model"));
    CommandResult result =
        simulate(
            model.replace('~', '\n'),
            Stream.of(options.split(" ")).map(word -> files.getOrDefault(word, word)).toList());

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aFinishedRunIsRepeatedWithItsSummaryButNotUnderAnotherModel() throws IOException {
    List<Object> job =
        List.of(
            "--replicates",
            50,
            "--steps",
            3,
            "--output",
            folder.resolve("out.csv"),
            "--checkpoint-dir",
            folder.resolve("run"));
    Path report = folder.resolve("report.html");
    CommandResult first = simulate("step:\nx = poisson(3)", job).succeeded();
    CommandResult again =
        simulate("step:  # again\n  x=poisson( 3 )", job, "--report", report).succeeded();
    CommandResult changed = simulate("step:\nx = poisson(4)", job);

    assertThat(findings(again)).hasSize(2).isEqualTo(findings(first));
    assertThat(Files.readString(report)).contains("data-x=\"0,1,2,3\"");
    assertThat(changed.status()).isEqualTo(2);
    assertThat(changed.err())
        .contains(
            "the model has changed: it had 'step: x = poisson(3)', and it now has 'step: x = poisson(4)'");
  }
}
