package dev.exactdraw.jobs.privatecounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.cli.Digests;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.Mac;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivateCountsITCase {
  private static final int KEYS = 200;
  private static final long COUNT = 987_654_321;
  private static final String TABLE =
      IntStream.range(0, KEYS)
          .mapToObj(i -> "k" + i + "," + COUNT + ",confidential\n")
          .collect(Collectors.joining("", "key,count,note\n", ""));

  @TempDir Path folder;

  private CommandResult release(String table, String options) throws IOException {
    Path input = Files.writeString(folder.resolve("counts.csv"), table);
    return CommandResult.of(
        Stream.concat(
                Stream.of("private-counts", "--input", input.toString()),
                Stream.of(options.split(" ")))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--privacy-epsilon 0.10 --parallelism 1 | discrete_laplace/epsilon=0.1/c=2 | discrete_laplace(20) | ±60",
        "--privacy-rho 0.05 --parallelism 3 | discrete_gaussian/rho=0.05/c=2 | discrete_gaussian(0, sqrt(40)) | ±12"
      })
  void addsTheNoiseOfTheMechanismsOwnStream(
      String options, String stream, String law, String margin) throws IOException {
    Seed seed = Seed.fromFile(secret());
    String name = "default/private-counts/" + stream;
    byte[] tag = tag(seed, name);
    StringBuilder expected = new StringBuilder("key,noisy_count\n");
    for (int i = 0; i < KEYS; i++) {
      Sampler sampler = Sampler.seeded(seed, name, Key.tuple(Key.of("k" + i), Key.of(tag)));
      expected.append("k" + i + "," + (COUNT + sampler.draw(Distributions.parse(law))) + "\n");
    }

    CommandResult result = release(TABLE, options + " --contribution 2 --seed-file " + secret());

    assertThat(result.out()).isEqualTo(expected.toString());
    assertThat(result.err())
        .contains("differential privacy with", "at most 2 in total", margin + " ");
  }

  /** The tag of {@link #TABLE}, as the manual defines it. */
  private static byte[] tag(Seed seed, String stream) {
    byte[] rows = new byte[32];
    for (int i = 0; i < KEYS; i++) {
      byte[] row = hmac(seed, "private-counts row", List.of("k" + i, COUNT));
      for (int j = 0; j < rows.length; j++) {
        rows[j] ^= row[j];
      }
    }
    return hmac(seed, "private-counts release", List.of(stream, "0", rows, "count"));
  }

  private static byte[] hmac(Seed seed, String purpose, List<Object> tuple) {
    Mac mac = Digests.hmac(seed);
    mac.update(purpose.getBytes(StandardCharsets.UTF_8));
    return mac.doFinal(Key.from(tuple).encoded());
  }

  private Path secret() throws IOException {
    return Files.writeString(folder.resolve("secret"), "sixteen or more secret bytes");
  }

  /** The noise is so wide that two of these values agree by a chance of about 10^-9. */
  @Test
  void noTwoColumnsOrTablesShareNoiseButATrueRepeatDoes() throws IOException {
    String table = "key,men,women\na,0,0\nb,0,0\n";
    String options = "--privacy-epsilon 1e-10 --seed-file " + secret() + " --count-column ";

    String both = release(table, options + "men --count-column women").out();
    String outputs =
        both
            + release(table, options + "men").out()
            + release(table, options + "women").out()
            + release("key,men\na,0\nc,0\n", options + "men").out();
    String respelt =
        release("Women;key;men\n0;b;0\n0.0;a;0\n", options + "women --count-column MEN").out();

    assertThat(outputs.split("[,\n]"))
        .filteredOn(cell -> cell.matches("-?\\d+"))
        .hasSize(10)
        .doesNotHaveDuplicates();
    assertThat(both).startsWith("key,noisy_men,noisy_women\n");
    assertThat(respelt.replaceAll("(?m)^(\\w),(.*),(.*)$", "$1,$3,$2").lines().skip(1))
        .containsExactlyInAnyOrderElementsOf(both.lines().skip(1).toList());
  }

  @Test
  void whatIsSaidDoesNotDependOnTheCounts() throws IOException {
    String options = "--privacy-rho 0.05 --count-column a --count-column b";

    String plain = release("key,a,b\nx,1,2\nTotal,1,2\n", options).succeeded().err();
    String grouped =
        release("key,a,b\nx,\"1,234\",2\nTotal,\"1,234,567\",\"2,0\"\n", options).succeeded().err();

    assertThat(grouped).isEqualTo(plain);
    assertThat(plain)
        .contains(
            "row of totals", "Released 4 noisy counts", "rho = 0.05, for all 2 columns together")
        .contains("epsilon = 1.472 at delta = 1e-6", "summed over all rows and all 2 columns")
        .endsWith("2 rows, 2 keys, 4 draws\n");
  }

  @Test
  void everyBadCountGetsTheSameError() throws IOException {
    Set<String> errors = new HashSet<>();
    for (String cell : List.of("-1", "0.5", "1e30", "\"1,234\"", "", "many")) {
      errors.add(release("key,count\na," + cell + "\n", "--privacy-rho 1").err());
    }

    assertThat(errors).singleElement().asString().contains("line 2", "from 0 to 2^63 - 1");
  }

  @Test
  void takesAFreshSecretAndReportsNothingOfIt() throws IOException {
    CommandResult first = release(TABLE, "--privacy-epsilon 0.1");
    CommandResult second = release(TABLE, "--privacy-epsilon 0.1");

    assertThat(first.out()).hasLineCount(KEYS + 1).isNotEqualTo(second.out());
    assertThat(first.err()).doesNotContainIgnoringCase("seed", "bit", "987", "confidential");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,-4711          | line 3, column 'count'",
        "a,4711.5         | line 3, column 'count'",
        "a,4711 people    | line 3, column 'count'",
        "a,\"4,711\"      | line 3, column 'count'",
        "a,4711e99999     | line 3, column 'count'",
        "first,4711       | line 3, column 'key': the key is repeated from line 2",
        "a,4711,4711      | line 3",
        "a,\"4711         | line 3"
      })
  void anErrorNamesThePlaceButNeverTheCell(String row, String place) throws IOException {
    CommandResult result =
        release("key,count\nfirst,4711\n" + row + "\nlast,4711\n", "--privacy-rho 1 --verbose");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().replace(folder.toString(), ""))
        .contains(place)
        .doesNotContain("4711", "4,711");
  }

  @Test
  void aMissingHeaderDoesNotShowTheFirstCount() throws IOException {
    CommandResult result = release("first,4711\nlast,12\n", "--privacy-rho 1");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err().replace(folder.toString(), "")).doesNotContain("4711");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--privacy-rho 1 --seed 1               | --seed",
        "--privacy-rho 1 --rejects rejects.csv  | --rejects",
        "--privacy-rho 1 --key-column COUNT     | also a key column",
        "--privacy-rho 1 --count-column count --count-column COUNT | given twice",
        "--privacy-rho 1 --privacy-epsilon 1    | exactly one",
        "--epsilon 1                            | exactly one",
        "--privacy-epsilon 0                    | from 1e-30",
        "--privacy-rho NaN                      | from 1e-30",
        "--privacy-rho 1 --contribution 0       | at least 1"
      })
  void refuses(String options, String message) throws IOException {
    CommandResult result = release(TABLE, options);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message);
  }
}
