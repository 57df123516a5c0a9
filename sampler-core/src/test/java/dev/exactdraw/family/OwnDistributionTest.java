package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.FaultyOracleException;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.PrecisionLimitException;
import dev.exactdraw.step.LiteralSampler;
import dev.exactdraw.step.Tier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class OwnDistributionTest {
  /** The Yule–Simon law with shape 1: P(X > x) = 1 / (x + 1) on 1, 2, …. */
  static final class YuleSimon extends Distribution {
    private static final long serialVersionUID = 1L;

    YuleSimon() {
      super(BigInteger.ONE);
    }

    @Override
    protected Ball encloseCdf(BigInteger x, int precision) {
      Ball value = Ball.of(x, precision);
      return value.divide(value.add(1));
    }
  }

  private static Distribution law(BiFunction<Long, Integer, Ball> cdf) {
    return new Distribution(BigInteger.ZERO) {
      @Override
      protected Ball encloseCdf(BigInteger x, int precision) {
        return cdf.apply(x.min(BigInteger.valueOf(1000)).longValue(), precision);
      }
    };
  }

  @Test
  void anOwnLawGetsTablesAndSerialization() throws Exception {
    Distribution law = SerialFormTest.copy(new YuleSimon());
    Sampler sampler = Sampler.seeded(42, "words", "book-1");
    LiteralSampler literal =
        new LiteralSampler(Seed.of(42), "words", Key.of("book-1"), BigDecimal.ZERO);
    assertThat(sampler.longs(law).limit(3000).toArray())
        .isEqualTo(literal.longs(law).limit(3000).toArray());
    assertThat(sampler.settledBy(Tier.TABLE)).isGreaterThan(2500);
  }

  @Test
  void anotherOracleForTheSameCdfGivesTheSameStream() {
    Distribution loose =
        law(
            (x, bits) ->
                Ball.of(Math.min(x + 1, 6), bits)
                    .divide(6)
                    .plusMinus(Ball.of(1, bits).scaleByTwo(-bits / 3)));
    assertThat(Sampler.seeded(1, "s", "k").longs(loose).limit(500).toArray())
        .isEqualTo(
            Sampler.seeded(1, "s", "k").longs(Distributions.uniform(0, 5)).limit(500).toArray());
  }

  @Test
  void aWrongOracleIsNamed() {
    assertFault(
        "not monotone", (x, bits) -> Ball.of(x == 0 ? 5 : x == 1 ? 3 : 10, bits).divide(10));
    assertFault(
        "does not narrow",
        (x, bits) ->
            x > 0
                ? Ball.of(1, bits)
                : Ball.between(Ball.of(3, bits).divide(10), Ball.of(4, bits).divide(10)));
    assertFault("outside [0, 1]", (x, bits) -> Ball.of(x + 3, bits).divide(2));
    assertFault(
        "do not overlap",
        (x, bits) ->
            x > 0
                ? Ball.of(1, bits)
                : Ball.of(bits < 128 ? 30 : 60, bits)
                    .plusMinus(Ball.of(1, bits).scaleByTwo(-bits / 16))
                    .divide(100));
  }

  @Test
  void aLawThatNeverReachesOneMeetsTheLimitOnValues() {
    Distribution defective = law((x, bits) -> Ball.of(1, bits).scaleByTwo(-40));
    assertThatThrownBy(() -> Sampler.seeded(1, "s", "k").drawBig(defective))
        .isInstanceOf(PrecisionLimitException.class)
        .hasMessageContaining("16384 bits");
  }

  private static void assertFault(String message, BiFunction<Long, Integer, Ball> cdf) {
    Sampler sampler = Sampler.seeded(1, "s", "k");
    assertThatThrownBy(() -> sampler.fill(law(cdf), new long[100]))
        .isInstanceOf(FaultyOracleException.class)
        .hasMessageContaining(message);
    assertThat(sampler.state().m()).isEqualTo(1);
  }
}
