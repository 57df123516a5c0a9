package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.testing.Plain;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamSpecTest {
  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 1.5, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAnEpsilonOutOfRange(double epsilon) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plain.SPEC.withEpsilon(epsilon))
        .withMessageContaining("" + epsilon);
  }

  @Test
  void refusesANameThatIsNotText() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StreamSpec.of(Plain.SEED, "a\uD800"))
        .withMessageContaining("surrogate");
  }

  @Test
  void doesNotShowItsSeed() {
    assertThat(StreamSpec.of(Seed.of(123456789), "noise"))
        .hasToString("stream 'noise' of a given seed, epsilon 0");
  }

  @Test
  void namesAMissingFileOrVariable(@TempDir Path folder) {
    Path missing = folder.resolve("seed");
    assertThatThrownBy(StreamSpec.ofSeedFile(missing, "noise")::readSeed)
        .hasMessageContainingAll(missing.toString(), "every TaskManager");
    assertThatThrownBy(StreamSpec.ofSeedVariable("EXACTDRAW_UNSET", "noise")::readSeed)
        .hasMessageContainingAll("EXACTDRAW_UNSET", "not set");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00112233445566778899aabbccddee",
        "00112233445566778899aabbccddeeff0",
        "00112233445566778899aabbccddee#f"
      })
  void refusesABadVariableWithoutQuotingIt(String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SeedOrigin.InVariable("SEED").parse(value))
        .withNoCause()
        .withMessage(
            "Cannot use the seed variable SEED: it must hold an even number of hexadecimal digits,"
                + " 32 or more, and nothing else");
  }
}
