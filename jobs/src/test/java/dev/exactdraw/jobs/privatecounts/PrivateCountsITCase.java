package dev.exactdraw.jobs.privatecounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Path secret = Files.writeString(folder.resolve("secret"), "sixteen or more secret bytes");
    StringBuilder expected = new StringBuilder("key,noisy_count\n");
    for (int i = 0; i < KEYS; i++) {
      Sampler sampler =
          Sampler.seeded(
              Seed.fromFile(secret), "default/private-counts/" + stream, Key.of("k" + i));
      expected.append("k" + i + "," + (COUNT + sampler.draw(Distributions.parse(law))) + "\n");
    }

    CommandResult result = release(TABLE, options + " --contribution 2 --seed-file " + secret);

    assertThat(result.out()).isEqualTo(expected.toString());
    assertThat(result.err())
        .contains("differential privacy with", "at most 2 in total", margin + " ");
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
        "first,4711       | line 3, column 'key'",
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
