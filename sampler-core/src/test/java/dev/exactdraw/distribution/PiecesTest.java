package dev.exactdraw.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.Sampler;
import dev.exactdraw.SamplerState;
import dev.exactdraw.Vectors;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Int128;
import dev.exactdraw.step.Tier;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PiecesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform_real(-%r, %r)",
        "normal(%r, %r)",
        "normal(-%R, 1 + %r)",
        "exponential(%r)",
        "gamma(0.1 + %r, %r)",
        "gamma(%r, 1, step=1e-12)",
        "beta(0.3 + %r, 0.3 + %r)",
        "pert(-1, %u, 1 + %r)",
        "cauchy(%r, %r)",
        "student_t(0.5 + %r, -%r, %r)",
        "fisher_f(1 + %r, 1 + %r)",
        "chi_squared(1 + %i)",
        "truncate(normal(0, 1), low=3*%u)",
        "shift(gamma(1 + %r, 2), -%r)",
        "clamp(student_t(3), -9 - %r, 9 + %r)"
      })
  void anOldStreamStaysOnWordsAndIsTheLiteralOne(String shape) {
    Random random = new Random(shape.hashCode());
    for (int i = 0; i < RandomLaws.EFFORT; i++) {
      Distribution law = Vectors.fresh(RandomLaws.fill(shape, random));
      Sampler fast = aged(i, 1L << 30);
      Sampler literal = aged(i, 1L << 30);
      Oracle balls = new Oracle(law, false);
      for (int draw = 0; draw < 30; draw++) {
        law.drawsPastDoubleDoubles = 64;
        assertThat(fast.drawOnGrid(law)).as("%s", law).isEqualTo(literal.drawLiterally(balls));
        assertThat(fast.state()).as("%s", law).isEqualTo(literal.state());
      }
      assertThat(fast.settledBy(Tier.BALL) + fast.settledBy(Tier.LITERAL))
          .as("%s", law)
          .isLessThan(5);
      for (int point = 0; point < 20; point++) {
        assertWithinItsError(law, RandomLaws.point(law, random));
      }
    }
  }

  private static void assertWithinItsError(Distribution law, BigInteger x) {
    Int128 units = new Int128();
    if (new Pieces(law).cdf(x.longValueExact(), units, true)) {
      BigInteger value =
          BigInteger.valueOf(units.high)
              .shiftLeft(64)
              .add(new BigInteger(Long.toUnsignedString(units.low)));
      assertThat(law.cdf(x, 200).floor(126).subtract(value).abs())
          .as("%s at %s", law, x)
          .isLessThan(BigInteger.valueOf(256));
    }
  }

  private static Sampler aged(int seed, long draws) {
    Sampler.Builder stream = Sampler.builder().seed(Seed.of(seed));
    ByteBuffer state =
        ByteBuffer.wrap(stream.build().state().toBytes()).putLong(1 + 5 * Long.BYTES, draws);
    return stream.restore(SamplerState.fromBytes(state.array())).build();
  }

  @Test
  void youngStreamsBuildNone() {
    Distribution law = Vectors.fresh("beta(2, 5)");
    for (int key = 0; key < 20; key++) {
      Sampler sampler = Sampler.seeded(1, "young", "key " + key);
      IntStream.range(0, 1000).forEach(i -> sampler.drawDouble(law));
    }

    assertThat(law.pieces).isNull();
  }
}
