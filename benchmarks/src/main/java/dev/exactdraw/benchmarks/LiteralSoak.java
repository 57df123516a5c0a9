package dev.exactdraw.benchmarks;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.real.Real;
import dev.exactdraw.step.Tier;
import dev.exactdraw.text.Template;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Compares draws with changing parameters against the literal path on balls, and counts the tiers.
 */
final class LiteralSoak {
  private static final int KEYS = 10;

  /** Each draw picks one of this many laws, and one of them is replaced after so many draws. */
  private static final int POOL = 500;

  private static final int REUSES = 100;

  private static final Template TRUNCATED = Template.parse("truncate(poisson(?), low=1)");
  private static final Template MIXED = Template.parse("mixture(1, poisson(?), 2, poisson(?))");

  private LiteralSoak() {}

  static void run(long draws) {
    List<Sampler> samplers =
        IntStream.range(0, KEYS).parallel().mapToObj(key -> compare(key, draws / KEYS)).toList();
    long compared = samplers.stream().mapToLong(sampler -> sampler.state().draws()).sum();
    System.out.println(compared + " draws, with no difference in value, Z, M or bit position.");
    for (Tier tier : Tier.values()) {
      System.out.println(
          tier
              + " settled "
              + samplers.stream().mapToLong(sampler -> sampler.settledBy(tier)).sum());
    }
  }

  private static Sampler compare(int key, long draws) {
    SplittableRandom random = new SplittableRandom(key);
    Sampler fast = Sampler.seeded(Seed.of(1), "soak", Key.of(key));
    Sampler literal = Sampler.seeded(Seed.of(1), "soak", Key.of(key));
    long[] recipes = random.longs(POOL).toArray();
    Map<Long, Oracle> oracles = new HashMap<>();
    for (long i = 0; i < draws; i++) {
      int slot = random.nextInt(POOL);
      if (i % REUSES == 0) {
        oracles.remove(recipes[slot]);
        recipes[slot] = random.nextLong();
      }
      // The fast side gets a new object, which has no table; the literal side keeps its balls.
      Distribution law = next(new SplittableRandom(recipes[slot]));
      Oracle oracle = oracles.computeIfAbsent(recipes[slot], recipe -> new Oracle(law, false));
      if (!fast.drawOnGrid(law).equals(literal.drawLiterally(oracle))
          || !fast.state().equals(literal.state())) {
        throw new AssertionError(
            "the paths differ at draw " + i + " of key " + key + ", from " + law);
      }
    }
    return fast;
  }

  /** The laws whose literal draws take milliseconds come up once in twenty. */
  private static Distribution next(SplittableRandom random) {
    double u = random.nextDouble(0.001, 1);
    return switch (random.nextInt(20)) {
      case 0 -> costly(u, random);
      case 1, 2, 3, 4, 5, 6 -> Distributions.poisson(20 * u);
      case 7, 8, 9, 10 ->
          Distributions.binomial(
              random.nextInt(1100), Real.of(1).subtract(Real.of(-0.02 * u).exp()));
      case 11, 12, 13 -> Distributions.geometric(u);
      case 14, 15, 16 -> Distributions.discreteLaplace(5 * u);
      default -> Distributions.bernoulli(u);
    };
  }

  private static Distribution costly(double u, SplittableRandom random) {
    double wide = Math.pow(1000, u);
    double shape = Math.pow(10, random.nextDouble(-0.5, 2));
    return switch (random.nextInt(19)) {
      case 0 -> Distributions.poisson(20 * wide);
      case 1 -> Distributions.binomial(random.nextInt(100, 20_000), u);
      case 2 -> Distributions.lognormal(7 * u, 1.2, 0.01);
      case 3 -> Distributions.negativeBinomial(shape, 1 / wide);
      case 4 -> Distributions.hypergeometric(5000, (long) (4 * wide), random.nextInt(5000));
      case 5 -> Distributions.betaBinomial((long) wide, shape, 5 * u);
      case 6 -> Distributions.logarithmic(1 - 0.9 / wide);
      case 7 -> Distributions.zipf((long) wide, 3 * random.nextDouble());
      case 8 -> Distributions.discreteGaussian(shape, wide / 10);
      case 9 -> Distributions.gamma(wide, 1, shape < 5 ? 0.01 : 1e-9);
      case 10 -> Distributions.beta(wide, 10 * shape, 1e-6);
      case 11 -> Distributions.normal(u, shape, 1e-15);
      case 12 -> TRUNCATED.bind(Real.of(wide));
      case 13 -> Distributions.normal(u, shape);
      case 14 -> Distributions.uniformReal(-u, wide);
      case 15 -> Distributions.gamma(shape, wide);
      case 16 -> Distributions.studentT(1 + shape, 0, u, 1e-6);
      case 17 -> Distributions.inverseGaussian(u, shape, 1e-6);
      default -> MIXED.bind(Real.of(shape), Real.of(wide));
    };
  }
}
