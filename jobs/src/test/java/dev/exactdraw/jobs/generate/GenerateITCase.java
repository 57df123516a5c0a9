package dev.exactdraw.jobs.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.Expected;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateITCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poisson(3.7)                | 1001 | 20    | 1
          normal(0, 1e-6, step=1e-9)  | 1001 | 20    | 3
          uniform(-1e30, 1e30)        | 2    | 10000 | 3
          """)
  void givesThePlainSamplersValuesByKeyAndDraw(String law, int keys, int draws, int parallelism) {
    CommandResult result =
        CommandResult.of(
                List.of("generate", law, "--keys", keys, "--draws", draws),
                List.of("--seed", -7, "--parallelism", parallelism))
            .succeeded();

    Expected.generated(Seed.of(-7), law, keys, draws).assertIsTable(result.out());
    assertThat(result.err()).startsWith(keys + " keys, " + keys * draws + " draws, ");
  }
}
