package dev.exactdraw.step;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.Sampler;
import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.distribution.Tables;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast tiers against the literal path, where they are most likely to go wrong. */
class WordStepTest {
  private static final int FRESH_BITS = 1024;

  @ParameterizedTest
  @MethodSource({"dev.exactdraw.RandomLaws#shapes", "dev.exactdraw.RandomLaws#ordinary"})
  void agreesWithTheLiteralPathAtJumpsOfTheCdf(String shape) {
    Random random = new Random(shape.hashCode());
    boolean quick = RandomLaws.ON_DOUBLE_DOUBLES.contains(shape);
    for (int i = 0; i < (quick ? 4 : 1) * RandomLaws.EFFORT; i++) {
      String text = RandomLaws.fill(shape, random);
      Distribution law = Vectors.fresh(text);
      Distribution tabled = Vectors.fresh(text);
      Tables.grow(tabled, 128);
      Oracle oracle = new Oracle(law, false);
      BigInteger x = RandomLaws.point(law, random);
      for (int j = 0; j < (quick ? 16 : 4); j++) {
        Step step = nearJump(oracle, x.subtract(BigInteger.valueOf(j % 2)), random);
        LiteralStep.Outcome expected = step.literal(oracle);
        assertThat(step.fast(law)).as("%s at %s", text, step).isEqualTo(expected);
        assertThat(step.fast(tabled)).as("%s at %s, with a table", text, step).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(3.7)",
        "binomial(60, 0.9)",
        "discrete_laplace(1e6)",
        "uniform(1, 6)",
        "constant(-3)",
        "poisson(2000)",
        "normal(0, 1, step=1e-6)",
        "gamma(2.5, 1, step=0.001)"
      })
  void provesMostDrawsOnWordsAtEveryAge(String text) {
    Random random = new Random(1);
    Distribution law = Vectors.fresh(text);
    Tables.grow(law, 1024);
    Oracle oracle = new Oracle(law, false);
    int onWords = 0;
    for (int i = 0; i < 400; i++) {
      long delta = logUniform(14, 58, random);
      long m = delta / random.nextInt(2, 9);
      byte[] bits = new byte[FRESH_BITS / 8];
      random.nextBytes(bits);
      Step step = new Step(random.nextLong(m), m, delta, bits);
      Stepper stepper = new Stepper(step.bits(), Long.MAX_VALUE);
      assertThat(step.fast(law, stepper)).as("%s", step).isEqualTo(step.literal(oracle));
      onWords += (int) (stepper.settledBy(Tier.TABLE) + stepper.settledBy(Tier.DOUBLE_DOUBLE));
    }
    assertThat(onWords).isGreaterThan(380);
  }

  /** Their masses are below 2^-60, and a young state takes more than a word of fresh bits. */
  @ParameterizedTest
  @ValueSource(strings = {"uniform(0, 2^61 - 2)", "normal(0, 1, step=2e-18)", "geometric(1e-17)"})
  void provesDrawsOfTinyMassOnWords(String text) {
    Random random = new Random(2);
    Distribution law = Vectors.fresh(text);
    Oracle oracle = new Oracle(law, false);
    int onWords = 0;
    for (int i = 0; i < 200; i++) {
      long delta = logUniform(14, 26, random);
      long m = Math.max(1, delta >> random.nextInt(1, 28));
      byte[] bits = new byte[FRESH_BITS / 8];
      random.nextBytes(bits);
      Step step = new Step(random.nextLong(m), m, delta, bits);
      Stepper stepper = new Stepper(step.bits(), Long.MAX_VALUE);
      assertThat(step.fast(law, stepper)).as("%s", step).isEqualTo(step.literal(oracle));
      onWords += (int) stepper.settledBy(Tier.DOUBLE_DOUBLE);
    }
    assertThat(onWords).isGreaterThan(190);
  }

  @Test
  void aTableThatIsAskedForIsBuiltHoweverLittleItServes() {
    Distribution wide = Vectors.fresh("discrete_laplace(1e4)");

    Tables.grow(wide, 128);

    assertThat(wide.table()).isNotNull();
  }

  @Test
  void allocatesNothingOnAWarmTable() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    Distribution law = Vectors.fresh("poisson(3.7)");
    Sampler sampler = Sampler.seeded(1, "allocation", "key");
    long[] values = new long[500_000];
    sampler.fill(law, values);
    long handedOn = values.length - sampler.settledBy(Tier.TABLE);
    long before = threads.getCurrentThreadAllocatedBytes();
    sampler.fill(law, values);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
    assertThat(sampler.settledBy(Tier.TABLE) + handedOn).isEqualTo(2L * values.length);
  }

  /** A state whose uniform lies a few recycling cells from F(x), or far closer still. */
  private static Step nearJump(Oracle oracle, BigInteger x, Random random) {
    long delta = logUniform(14, 62, random);
    long m =
        random.nextInt(4) == 0
            ? 1L << random.nextInt(14)
            : Math.max(1, delta >> random.nextInt(16));
    int massBits =
        (int)
            Math.min(
                100,
                -oracle
                    .enclose(x, 200)
                    .subtract(oracle.enclose(x.subtract(BigInteger.ONE), 200))
                    .log2());
    int closeness =
        massBits
            + BigInteger.valueOf(delta).bitLength()
            + (random.nextInt(4) == 0 ? random.nextInt(40) : -random.nextInt(9));
    BigInteger offset = new BigInteger(FRESH_BITS - closeness, random);
    BigInteger jump = oracle.enclose(x, 300).midpoint().floor(FRESH_BITS);
    BigInteger one = BigInteger.ONE.shiftLeft(FRESH_BITS);
    BigInteger scaled =
        (random.nextBoolean() ? jump.add(offset) : jump.subtract(offset))
            .mod(one)
            .multiply(BigInteger.valueOf(m));
    byte[] bits = scaled.mod(one).add(one).toByteArray();
    return new Step(
        scaled.shiftRight(FRESH_BITS).longValueExact(),
        m,
        delta,
        Arrays.copyOfRange(bits, 1, bits.length));
  }

  private static long logUniform(int fromBits, int toBits, Random random) {
    long least = 1L << random.nextInt(fromBits, toBits);
    return least + random.nextLong(least);
  }
}
