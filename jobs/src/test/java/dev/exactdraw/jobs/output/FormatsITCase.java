package dev.exactdraw.jobs.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.DuckDb;
import dev.exactdraw.jobs.Expected;
import dev.exactdraw.jobs.PartFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An output is what its name says, to DuckDB and to the next command. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no DuckDB")
class FormatsITCase {
  @TempDir Path folder;

  private static CommandResult sample(Object input, Object... options) {
    return CommandResult.of("sample", input, "--seed", 1, List.of(options)).succeeded();
  }

  @ParameterizedTest
  @CsvSource({"out.parquet, ''", "out.jsonl.gz, ''", "OUT.TSV.GZ, ''", "out.parquet/, *.parquet"})
  void theFirstCommandGivesTheVectorInAnyFormat(String name, String parts) throws Exception {
    String output = folder + "/" + name;
    List<Object> command =
        List.of(
            Expected.FLIGHTS_COMMAND,
            "--output",
            output,
            "--checkpoint-dir",
            folder.resolve("run"));
    String reader =
        name.startsWith("OUT") ? "read_csv('%s%s', delim = '\t', compression = 'gzip')" : "'%s%s'";

    CommandResult.of(command).succeeded();

    assertIterableEquals(
        Expected.flights().rows(),
        DuckDb.run("select concat_ws(',', *columns(*)) from " + reader, output, parts));
    assertThat(CommandResult.of(command).succeeded().err()).contains("nothing to do");
    Files.writeString(
        parts.isEmpty() ? Path.of(output) : PartFiles.parts(Path.of(output)).get(0), "spoilt");
    assertThat(CommandResult.of(command).err()).contains("has finished, but");
  }

  @Test
  void columnsHaveTypesThatLoseNothing() throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("in.csv"),
            """
        key,zip,n,price,day,open,note,gap
        7,01001,9007199254740993,1.5,2024-02-29,true,=1+1,
        8,90210,-1,0.25,1899-12-31,false,"two
        lines",3
        """);
    Path output = folder.resolve("out.parquet");

    sample(input, "--distribution", "normal(0, 1)", "--output", output);

    assertThat(DuckDb.types(output))
        .containsExactly(
            "VARCHAR",
            "VARCHAR",
            "BIGINT",
            "DECIMAL(18,2)",
            "DATE",
            "BOOLEAN",
            "VARCHAR",
            "BIGINT",
            "BIGINT",
            "DOUBLE");
    assertThat(DuckDb.run("select * exclude value from '%s'", output))
        .containsExactly(
            "7|01001|9007199254740993|1.50|2024-02-29|true|=1+1|null|0",
            "8|90210|-1|0.25|1899-12-31|false|two\nlines|3|0");
    assertThat(DuckDb.run("select value from '%s'", output))
        .map(Double::valueOf)
        .containsExactly(
            Sampler.seeded(1, "default", "7").drawDouble(Distributions.normal(0, 1)),
            Sampler.seeded(1, "default", "8").drawDouble(Distributions.normal(0, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      normal(0, 1, step=0.001) | DECIMAL(18,3)
      poisson(1e25)            | DECIMAL(38,0)
      uniform(1e40, 1e41)      | VARCHAR
      categorical("1": 1, "2": 1) | VARCHAR
      """)
  void aValueKeepsAllItsDigits(String law, String type) throws Exception {
    Path output = folder.resolve("out.parquet");

    CommandResult.of("generate", law, "--keys", 1, "--draws", 1, "--seed", 1, "--output", output)
        .succeeded();

    assertThat(DuckDb.types(output)).containsExactly("BIGINT", "BIGINT", type);
    assertThat(DuckDb.run("select value from '%s'", output))
        .containsExactly(
            Sampler.seeded(Seed.of(1), "default", Key.of(0)).drawText(Distributions.parse(law)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv.gz", "out.jsonl", "out.parquet/", "parts"})
  void oneCommandsOutputIsTheNextOnesInput(String name) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "key,n\n007,3\n1.50,5\n\"a,\nb\",8\n");
    String middle = folder + "/" + name;
    sample(input, "--distribution", "constant({n} * 2)", "--output", middle, "--parallelism", 1);

    String rows = sample(middle, "--distribution", "uniform({value}, 1e9)").out();

    StringBuilder expected = new StringBuilder("key,n,input_draw,input_value,draw,value\n");
    Map<String, Integer> counts = new TreeMap<>(Map.of("007", 3, "1.50", 5, "a,\nb", 8));
    counts.forEach(
        (key, n) ->
            expected.append(
                "%s,%s,0,%s,0,%s\n"
                    .formatted(
                        key.contains(",") ? '"' + key + '"' : key,
                        n,
                        2 * n,
                        Sampler.seeded(1, "default", key)
                            .draw(Distributions.uniform(2 * n, 1_000_000_000)))));
    assertThat(rows).isEqualTo(expected.toString());
  }
}
