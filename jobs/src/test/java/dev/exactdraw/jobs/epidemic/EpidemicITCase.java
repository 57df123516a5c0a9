package dev.exactdraw.jobs.epidemic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpidemicITCase {
  private static final String COLUMNS =
      "replicate,day,susceptible,infected,recovered,new_infections\n";

  @TempDir Path folder;

  private String[] command(String table, String options) throws IOException {
    Path input = Files.writeString(folder.resolve("places.csv"), table);
    return Stream.concat(
            Stream.of("epidemic", "--input", input.toString(), "--seed", "7"),
            Stream.of(options.split(" ")))
        .toArray(String[]::new);
  }

  /** The model as the manual words it, on a plain sampler, with a gamma of 0.1. */
  private static String paths(
      String cells, Key place, long people, String beta, long first, int replicates, int days) {
    StringBuilder rows = new StringBuilder();
    for (int replicate = 0; replicate < replicates; replicate++) {
      Sampler sampler = Sampler.seeded(Seed.of(7), "default", Key.tuple(place, Key.of(replicate)));
      long s = people - first;
      long i = first;
      long ill = 0;
      for (int day = 0; day <= days; day++) {
        rows.append(
            "%s,%d,%d,%d,%d,%d,%d\n".formatted(cells, replicate, day, s, i, people - s - i, ill));
        String infections = "binomial(%d, 1 - exp(-%s*%d/%d))".formatted(s, beta, i, people);
        ill = sampler.draw(Distributions.parse(infections));
        i += ill - sampler.draw(Distributions.parse("binomial(" + i + ", 1 - exp(-0.1))"));
        s -= ill;
      }
    }
    return rows.toString();
  }

  @Test
  void eachPathIsItsKeysOwnWhateverElseRuns() throws IOException {
    String options =
        "--key-column land --key-column day --beta {contacts}/7 --gamma 0.1 --infected {cases} --days 25";
    String header = "land,day,population,contacts,cases\n";
    Key north = Key.tuple(Key.of("north"), Key.of("mon"));
    Key south = Key.tuple(Key.of("south"), Key.of("mon"));

    CommandResult alone =
        CommandResult.of(command(header + "south,mon,900,3,2\n", options + " --parallelism 1"));
    CommandResult among =
        CommandResult.of(
            command(
                header + "north,mon,40,2.5,40\nsouth,mon,900,3,2\n",
                options + " --replicates 3 --parallelism 3"));

    assertThat(alone.out())
        .isEqualTo("land,input_day," + COLUMNS + paths("south,mon", south, 900, "3/7", 2, 1, 25));
    assertThat(among.out())
        .isEqualTo(
            ("land,input_day," + COLUMNS)
                + paths("north,mon", north, 40, "2.5/7", 40, 3, 25)
                + paths("south,mon", south, 900, "3/7", 2, 3, 25));
    assertThat(among.err()).contains("2 places, 940 people", "peak infected", "final size");
    assertThat(alone.err()).containsPattern("R0 +4\\.5 \\(beta");
    assertThat(among.err()).containsPattern("R0 +3\\.75 to 4\\.5 over the places");
  }

  @Test
  void setsBadRowsAsideAndWritesAReport() throws IOException {
    Path page = folder.resolve("report.html");
    Path rejects = folder.resolve("rejects.csv");
    CommandResult result =
        CommandResult.of(
            command(
                "key,population\na,500\nb,0\na,20\n",
                "--beta 0.4 --gamma 0.1 --days 9 --replicates 2 --state-backend rocksdb -D s3.secret-key=hidden"
                    + (" --rejects " + rejects + " --report " + page)));

    assertThat(result.out())
        .isEqualTo("key," + COLUMNS + paths("a", Key.of("a"), 500, "0.4", 1, 2, 9));
    assertThat(rejects).content().contains("from 1 to", "repeated");
    Document report = Jsoup.parse(page.toFile());
    assertThat(report.select("code").text())
        .startsWith("bin/exactdraw epidemic --input ")
        .contains("--seed 7 --beta 0.4 --gamma 0.1 --days 9 --replicates 2");
    assertThat(report.select("[data-label=susceptible]").attr("value")).startsWith("499,");
    assertThat(report.select("dt:contains(R0) + dd").text()).startsWith("4.2 (");
    assertThat(report.select("[data-kind=high]")).hasSize(4);
    assertThat(report.html()).doesNotContain("=hidden");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,10,1;a,20,1 | --beta 1                 | line 3 | repeated",
        "a,10,1;b,2.5,1| --beta 1                 | line 3 | whole number from 1",
        "a,10,-1       | --beta {x}               | line 2 | at least 0",
        "a,10,0        | --beta 1/{x}             | line 2 | --beta",
        "a,10,11       | --beta 1 --infected {x}  | line 2 | from 0 to the population, 10",
        "a,10,1        | --beta 1 --infected 0.5  | --infected | must be whole",
        "a,10,1        | --beta -1                | --beta | at least 0",
        "a,10,1        | --beta {y}               | 'y'    | population",
        "a,10,1        | --beta 1 --replicates 0  | --replicates | from 1 to"
      })
  void refuses(String rows, String options, String place, String cause) throws IOException {
    CommandResult result =
        CommandResult.of(
            command(
                "key,population,x\n" + rows.replace(';', '\n'), options + " --gamma 0.1 --days 3"));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(place, cause);
  }
}
