package dev.exactdraw.jobs.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.Expected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleITCase {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, heap", "2, rocksdb", "13, heap"})
  void theFirstCommandGivesTheVector(int parallelism, String backend) throws IOException {
    CommandResult result =
        CommandResult.of(
                Expected.FLIGHTS_COMMAND, "--parallelism", parallelism, "--state-backend", backend)
            .succeeded();

    Expected.flights().assertIsTable(result.out());
    assertThat(result.err())
        .matches("5366 rows, 5366 keys, 37562 draws, [0-9.]+ fresh bits per draw, [0-9.]+ s\n");
  }

  @Test
  void rowsBringTheirOwnLawAndCountAndBadOnesAreRejected() throws IOException {
    Path input =
        input(
            """
            Key,distribution,count,Value,input_value
            a,poisson(3.7),2,x,1
            b,"uniform(-9, -1)",1,"two
            lines",2
            a,poisson(-1),5,bad,3
            c,poisson(1),0,none,4
            a,"normal(0, 1, step=0.01)",600,=1+1,5
            """);
    Path seedFile = Files.writeString(folder.resolve("seed"), "sixteen or more bytes");
    Sampler.Builder streams =
        Sampler.builder().seed(Seed.fromFile(seedFile)).stream("s").epsilon(0.01);
    Sampler a = streams.key(Key.of("a")).build();
    Sampler b = streams.key(Key.of("b")).build();
    List<String> rows = new ArrayList<>();
    draw(rows, "a\tpoisson(3.7)\t2\tx\t1\t", a, "poisson(3.7)", 2);
    draw(rows, "b\tuniform(-9, -1)\t1\t\"two\nlines\"\t2\t", b, "uniform(-9, -1)", 1);
    draw(rows, "a\tnormal(0, 1, step=0.01)\t600\t'=1+1\t5\t", a, "normal(0, 1, step=0.01)", 600);

    CommandResult result =
        CommandResult.of(
                List.of("sample", "--input", input, "--output", folder.resolve("out.tsv")),
                List.of("--seed-file", seedFile, "--stream", "s", "--epsilon", 0.01),
                List.of("--rejects", folder.resolve("bad.csv")))
            .succeeded();

    assertThat(Files.readString(folder.resolve("out.tsv")))
        .isEqualTo(
            "Key\tdistribution\tcount\tinput_input_Value\tinput_value\tdraw\tvalue\n"
                + String.join("\n", rows)
                + "\n");
    assertThat(Files.readString(folder.resolve("bad.csv")))
        .startsWith("line,cause,Key,distribution,count,Value,input_value\n5,\"column 'distrib")
        .endsWith(",a,poisson(-1),5,bad,3\n")
        .hasLineCount(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("1 bad row rejected", "4 rows, 2 keys, 603 draws");
  }

  @Test
  void withNoKeyAndNoSeedBothAreChosenAndReported() throws IOException {
    Path input = input("n,count\n10,1\nbad,1\n30,1\n");

    CommandResult result =
        CommandResult.of(
                List.of("sample", "--input", input, "--distribution", "binomial({N}, 1/3)"),
                List.of("--count", 300, "--rejects", folder.resolve("bad.csv")))
            .succeeded();

    long seed = Long.parseLong(result.err().replaceAll("(?s).*--seed (\\d+).*", "$1"));
    List<String> rows = new ArrayList<>();
    for (int row : new int[] {0, 2}) {
      int n = 10 * (row + 1);
      Sampler sampler = Sampler.seeded(Seed.of(seed), "default", Key.of(row));
      draw(rows, n + ",1,", sampler, "binomial(" + n + ", 1/3)", 300);
    }
    new Expected("n,count,draw,value", rows).assertIsTable(result.out());
    assertThat(result.err()).contains("a row's key is its number");
  }

  @Test
  void aTableWithNoRowsGivesItsHeader() throws IOException {
    CommandResult result =
        CommandResult.of("sample", "--input", input("key,distribution\n"), "--seed", 1).succeeded();

    assertThat(result.out()).isEqualTo("key,distribution,draw,value\n");
    assertThat(result.err()).startsWith("0 rows, 0 keys, 0 draws, ");
  }

  @Test
  void aFolderGetsEachRowOnceAndIsNotUsedTwice() throws IOException {
    Path output = folder.resolve("a b%20c#d");

    CommandResult.of(Expected.FLIGHTS_COMMAND, "--output", output.toUri()).succeeded();
    CommandResult again = CommandResult.of(Expected.FLIGHTS_COMMAND, "--output", output);

    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("holds files that are not of this run");
    Expected.flights().assertIsIn(output);
  }

  private Path input(String text) throws IOException {
    return Files.writeString(folder.resolve("in.csv"), text);
  }

  private static void draw(List<String> rows, String cells, Sampler sampler, String law, int n) {
    char delimiter = cells.charAt(cells.length() - 1);
    for (int i = 0; i < n; i++) {
      long draw = sampler.state().draws();
      rows.add(
          cells + draw + delimiter + sampler.drawValue(Distributions.parse(law)).toPlainString());
    }
  }

  @Test
  void doublesLabelsAndRowsWithNoSpread() throws IOException {
    Path input =
        input(
            """
    key,distribution
    a,"normal(0, 1)"
    b,"normal(2.5, 0)"
    c,"categorical(""=1+1, or {x}?"": 1)"
    d,"uniform(1.0, 1.0)"
    """);
    CommandResult result = CommandResult.of("sample", "--input", input, "--seed", 1).succeeded();

    assertThat(result.out().lines().skip(1))
        .map(line -> line.replaceAll(".*\\)\",0,", ""))
        .containsExactly(
            Sampler.seeded(1, "default", "a").drawText(Distributions.normal(0, 1)),
            "2.5",
            "\"'=1+1, or {x}?\"",
            "1");
    assertThat(result.err()).contains("uniform_real");
  }

  @Test
  void aRowWithAGapIsKeptAndDrawsNothing() throws IOException {
    Path input = input("key,rate,n\na,$9.5,2\na,NA,1\n=b,,1\nc,$1,\na,$3,1\n");
    List<Object> command =
        List.of(
            "sample", input, "--distribution", "poisson({rate})", "--count", "{n}", "--seed", 1);
    Sampler a = Sampler.seeded(1, "default", "a");
    List<String> rows = new ArrayList<>();
    draw(rows, "a,$9.5,2,", a, "poisson(9.5)", 2);
    rows.addAll(List.of("a,NA,1,,", "'=b,,1,,", "c,$1,,,"));
    draw(rows, "a,$3,1,", a, "poisson(3)", 1);

    CommandResult result = CommandResult.of(command, "--missing", "keep").succeeded();

    new Expected("key,rate,n,draw,value", rows).assertIsTable(result.out());
    assertThat(result.err()).contains("3 rows with a missing parameter", "1 cell", "--raw");
    assertThat(CommandResult.of(command).err()).contains("line 3", "--missing keep");
  }
}
