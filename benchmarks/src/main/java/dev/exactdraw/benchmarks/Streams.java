package dev.exactdraw.benchmarks;

import dev.exactdraw.Sampler;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One thread's generators and changing parameters. A fork keeps one stream, which only ages. */
@State(Scope.Thread)
public class Streams {
  private static final int PARAMETERS = 1 << 16;

  final Sampler sampler = Sampler.seeded(1, "benchmark", "key");
  final UniformRandomProvider xoshiro = RandomSource.XO_SHI_RO_256_PP.create(1L);
  final Well19937c well = new Well19937c(1);

  private final double[] uniforms = new SplittableRandom(1).doubles(PARAMETERS).toArray();
  private int next;

  /** The next of many doubles with all their digits. */
  double between(double low, double high) {
    return low + (high - low) * uniforms[next++ & (PARAMETERS - 1)];
  }
}
