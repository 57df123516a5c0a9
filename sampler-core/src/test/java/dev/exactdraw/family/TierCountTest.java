package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.Sampler;
import dev.exactdraw.SamplerState;
import dev.exactdraw.Vectors;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import dev.exactdraw.step.Tier;
import dev.exactdraw.text.Template;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An ordinary law's draws stay on words, whether it is reused or new at every draw. */
class TierCountTest {
  private static final int YOUNG = 1000;

  static List<Map<String, String>> everyday() {
    return Vectors.rows("everyday-speed.tsv");
  }

  private static void assertFewOnBigIntegers(Supplier<Distribution> laws, int streams) {
    long slow = 0;
    for (int key = 0; key < streams; key++) {
      Sampler sampler = Sampler.seeded(1, "tiers", "key " + key);
      for (int i = 0; i < YOUNG; i++) {
        sampler.drawOnGrid(laws.get());
      }
      slow += sampler.settledBy(Tier.BALL) + sampler.settledBy(Tier.LITERAL);
    }
    assertThat(slow).as("%s", laws.get()).isLessThanOrEqualTo(streams * YOUNG / 100);
  }

  @ParameterizedTest
  @MethodSource("everyday")
  void anEverydayLawSendsAtMostOneDrawInAHundredToBigIntegers(Map<String, String> row) {
    Template template = Template.parse(row.get("template"));
    double typical = Double.parseDouble(row.get("typical"));
    boolean whole = !row.get("typical").contains(".");
    Random random = new Random(1);
    Distribution reused = template.bind(Real.of(typical));

    assertFewOnBigIntegers(() -> reused, 5);
    assertFewOnBigIntegers(
        () -> {
          double value = typical * random.nextDouble(0.95, 1.05);
          return template.bind(Real.of(whole ? Math.rint(value) : value));
        },
        2);
  }

  @ParameterizedTest
  @MethodSource("dev.exactdraw.RandomLaws#ordinary")
  void soDoesAnyOrdinaryOne(String shape) {
    Random random = new Random(shape.hashCode());
    for (int i = 0; i < 6 * RandomLaws.EFFORT; i++) {
      Distribution law = Vectors.fresh(RandomLaws.fill(shape, random));
      assertFewOnBigIntegers(() -> law, 1);
    }
    assertFewOnBigIntegers(() -> Vectors.fresh(RandomLaws.fill(shape, random)), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson([1, 1e4])",
        "binomial({1000, 1e6}, [0.01, 0.5])",
        "hypergeometric(1e5, {10, 1e5}, 5000)",
        "gamma([0.5, 1e4], 1, step=0.01)"
      })
  void anOldStreamStaysOnWordsToo(String shape) {
    Sampler.Builder stream = Sampler.builder().seed(Seed.of(1));
    int placeOfDraws = 1 + 5 * Long.BYTES;
    ByteBuffer aged =
        ByteBuffer.wrap(stream.build().state().toBytes()).putLong(placeOfDraws, 1L << 28);
    Sampler sampler = stream.restore(SamplerState.fromBytes(aged.array())).build();
    Random random = new Random(shape.hashCode());

    for (int i = 0; i < YOUNG; i++) {
      sampler.draw(Vectors.fresh(RandomLaws.fill(shape, random)));
    }

    assertThat(sampler.state().draws()).isEqualTo((1L << 28) + YOUNG);
    assertThat(sampler.settledBy(Tier.DOUBLE_DOUBLE)).isEqualTo(YOUNG);
  }
}
