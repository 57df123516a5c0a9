package dev.exactdraw.benchmarks;

import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One thread's generators and changing parameters. {@code sampler} only ages. */
@State(Scope.Thread)
public class Streams {
  private static final int PARAMETERS = 1 << 16;

  final Sampler sampler = Sampler.seeded(1, "benchmark", "key");
  final UniformRandomProvider xoshiro = RandomSource.XO_SHI_RO_256_PP.create(1L);
  final DiscreteSampler poisson = PoissonSampler.of(xoshiro, 4.1);
  final Well19937c well = new Well19937c(1);

  private final double[] uniforms = new SplittableRandom(1).doubles(PARAMETERS).toArray();
  private int next;
  private Sampler current = sampler;
  private int drawsLeft;
  private long keys;

  /** A stream that gives way to a new key's after so many draws. */
  Sampler lasting(int draws) {
    if (--drawsLeft < 0) {
      drawsLeft = draws - 1;
      current = Sampler.seeded(Seed.of(1), "benchmark", Key.of(keys++));
    }
    return current;
  }

  /** The next of many doubles with all their digits. */
  double between(double low, double high) {
    return low + (high - low) * uniforms[next++ & (PARAMETERS - 1)];
  }
}
