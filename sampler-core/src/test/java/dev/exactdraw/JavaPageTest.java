package dev.exactdraw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.BitSource;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.real.Real;
import dev.exactdraw.step.LiteralSampler;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.security.SecureRandom;
import org.junit.jupiter.api.Test;

/** Runs the examples of docs/java.md. */
class JavaPageTest {
  @Test
  void drawing() {
    Sampler sampler = Sampler.seeded(42, "claims", "policy-9");
    long claims = sampler.draw(Distributions.poisson(3.7));
    BigDecimal size = sampler.drawValue(Distributions.parse("lognormal(7, 1.2, step=0.01)"));
    BigInteger huge = sampler.drawBig(Distributions.geometric(1e-30));

    Real infection = Real.of(1).subtract(Real.of(-0.003).exp());
    long infected = sampler.draw(Distributions.binomial(990, infection));

    long[] lottery = sampler.choose(49, 6);
    long total = sampler.longs(Distributions.uniform(1, 6)).limit(100).sum();

    LiteralSampler literal =
        new LiteralSampler(Seed.of(42), "claims", Key.of("policy-9"), BigDecimal.ZERO);
    assertThat(claims).isEqualTo(literal.draw(Vectors.fresh("poisson(37/10)")));
    assertThat(size).isEqualTo(literal.drawValue(Distributions.lognormal(7, 1.2, 0.01)));
    assertThat(huge).isEqualTo(literal.drawBig(Vectors.fresh("geometric(10^-30)")));
    assertThat(infected).isEqualTo(literal.draw(Vectors.fresh("binomial(990, 1 - exp(-0.003))")));
    assertThat(lottery).isEqualTo(literal.choose(49, 6));
    assertThat(total).isEqualTo(literal.longs(Vectors.fresh("uniform(1, 6)")).limit(100).sum());
  }

  @Test
  void doublesAndLabels() {
    Sampler sampler = Sampler.seeded(42, "weather", "day-1");
    double noise = sampler.drawDouble(Distributions.normal(0, 1));
    double rain = sampler.drawDouble(Distributions.gammaByMean(4.2, 3));
    String sky = sampler.drawText(Distributions.parse("categorical(\"sunny\": 5, \"rainy\": 4)"));
    long[] winners = sampler.weightedChoose(3, 5, 1, 0, 2.5, 8, 1);

    LiteralSampler literal =
        new LiteralSampler(Seed.of(42), "weather", Key.of("day-1"), BigDecimal.ZERO);
    assertThat(noise).isEqualTo(literal.drawDouble(Vectors.fresh("normal(0, 1)")));
    assertThat(rain).isEqualTo(literal.drawDouble(Vectors.fresh("gamma(1.96, 9/4.2)")));
    assertThat(sky)
        .isEqualTo(literal.draw(Vectors.fresh("categorical(5, 4)")) == 0 ? "sunny" : "rainy");
    assertThat(winners).isEqualTo(literal.weightedChoose(3, 5, 1, 0, 2.5, 8, 1));
  }

  @Test
  void saving() {
    Sampler.Builder stream = Sampler.builder().seed(Seed.of(42)).stream("claims").key(Key.of(9));
    Sampler before = stream.build();
    byte[] saved = before.state().toBytes();
    Sampler after = stream.restore(SamplerState.fromBytes(saved)).build();

    assertThat(after.choose(1000, 10)).isEqualTo(before.choose(1000, 10));
  }

  @Test
  void otherBits() {
    Sampler device = Sampler.from(BitSource.of(new SecureRandom()));

    assertThat(device.choose(5, 5)).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
  }
}
