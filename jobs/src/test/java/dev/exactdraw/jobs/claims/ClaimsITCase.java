package dev.exactdraw.jobs.claims;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsITCase {
  private static final String SEVERITY = "exponential(100,step=0.01)";
  private static final String POLICIES = "key,rate,excess\nfleet,3,20\nshop,0.5,7.125\nidle,0,0\n";

  @TempDir Path folder;

  private String[] command(String table, String options) throws IOException {
    Path input = Files.writeString(folder.resolve("policies.csv"), table);
    return Stream.concat(
            Stream.of("claims", "--input", input.toString(), "--seed", "7", "--severity", SEVERITY),
            Stream.of(options.split(" ")))
        .toArray(String[]::new);
  }

  /** The model as the manual words it, on a plain sampler, with a limit of 150. */
  private static String totals(int years) {
    StringBuilder rows = new StringBuilder("year,total\n");
    for (int year = 0; year < years; year++) {
      BigDecimal total = new BigDecimal("0.000");
      for (String line : POLICIES.lines().skip(1).toList()) {
        String[] cells = line.split(",");
        Sampler sampler =
            Sampler.seeded(Seed.of(7), "default", Key.tuple(Key.of(cells[0]), Key.of(year)));
        long claims = sampler.draw(Distributions.parse("poisson(" + cells[1] + ")"));
        for (int claim = 0; claim < claims; claim++) {
          BigDecimal size = sampler.drawValue(Distributions.parse(SEVERITY));
          total =
              total.add(size.subtract(new BigDecimal(cells[2])).max(ZERO).min(new BigDecimal(150)));
        }
      }
      rows.append(year + "," + total + "\n");
    }
    return rows.toString();
  }

  @Test
  void totalsAreThoseOfAPlainSamplerAndNothingDependsOnParallelism() throws IOException {
    Path page = folder.resolve("report.html");
    String options =
        "--frequency poisson({rate}) --deductible {excess} --limit 1.5e2 --years 2000 --report "
            + page;

    CommandResult one = CommandResult.of(command(POLICIES, options + " --parallelism 1"));
    String firstReport = Files.readString(page);
    CommandResult three = CommandResult.of(command(POLICIES, options + " --parallelism 3"));

    assertThat(one.out()).isEqualTo(totals(2000)).isEqualTo(three.out());
    assertThat(page).hasContent(firstReport);
    assertThat(one.err())
        .contains("3 policies, 2,000 simulated years", "mean", " VaR 99% ", "TVaR 99.5% ")
        .doesNotContain("too few years");
    assertThat(Jsoup.parse(page.toFile()).select("figure h2").eachText())
        .containsExactly("Loss histogram", "Exceedance curve");
  }

  @Test
  void aBookThatSeldomClaimsGetsNoFalseIntervalAndChartsOfItsLosses() throws IOException {
    Path page = folder.resolve("report.html");
    String options = "--frequency poisson(0.004) --years 2000 --report " + page;
    CommandResult result = CommandResult.of(command("key\nquake\n", options));
    long losses = result.out().lines().skip(1).filter(row -> !row.endsWith(",0.00")).count();
    Document report = Jsoup.parse(page.toFile());

    assertThat(losses).isBetween(2L, 9L);
    assertThat(result.err())
        .contains("for a confidence interval: " + losses + " with a loss")
        .contains("1 policy should claim in only 7.98 of the years");
    assertThat(report.select("[data-kind=bars]").attr("value").split(","))
        .containsOnly("0", "1")
        .filteredOn("1"::equals)
        .hasSize((int) losses);
    assertThat(report.select("figcaption").text())
        .contains("Not shown: 1," + (1000 - losses) + " years without a loss");
    assertThat(report.select("[data-kind=steps]").attr("value"))
        .startsWith("1," + new BigDecimal(losses).divide(new BigDecimal(2000)) + ",");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1;a,2 | --frequency poisson({rate})                 | line 3 | repeated",
        "a,-1    | --frequency poisson({rate})                 | line 2 | --frequency",
        "a,1     | --frequency discrete_laplace(2)             | --frequency | at least 0",
        "a,1     | --frequency exponential(2,step=0.5)         | --frequency | needs step 1",
        "a,3     | --frequency poisson(1) --limit 1/{rate}     | line 2 | terminating decimal",
        "a,1     | --frequency poisson(1) --deductible -5      | --deductible | at least 0"
      })
  void refuses(String rows, String options, String place, String cause) throws IOException {
    CommandResult result =
        CommandResult.of(command("key,rate\n" + rows.replace(';', '\n'), options + " --years 3"));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(place, cause);
  }
}
