package dev.exactdraw.benchmarks;

import dev.exactdraw.Distributions;
import dev.exactdraw.real.Real;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.openjdk.jmh.annotations.Benchmark;

/** Draws with new parameters each time. Both sides pay for making the distribution. */
public class ChangingLaws {
  private static final int YOUNG = 1000;

  @Benchmark
  public long smallPoissonOnAnOldStream(Streams streams) {
    return streams.sampler.draw(Distributions.poisson(streams.between(1, 20)));
  }

  @Benchmark
  public long largePoissonOnAnOldStream(Streams streams) {
    return streams.sampler.draw(Distributions.poisson(streams.between(1000, 20_000)));
  }

  @Benchmark
  public long smallPoisson(Streams streams) {
    return streams.lasting(YOUNG).draw(Distributions.poisson(streams.between(1, 20)));
  }

  @Benchmark
  public int smallPoissonPeer(Streams streams) {
    return PoissonSampler.of(streams.xoshiro, streams.between(1, 20)).sample();
  }

  @Benchmark
  public long largePoisson(Streams streams) {
    return streams.lasting(YOUNG).draw(Distributions.poisson(streams.between(1000, 20_000)));
  }

  @Benchmark
  public int largePoissonPeer(Streams streams) {
    return PoissonSampler.of(streams.xoshiro, streams.between(1000, 20_000)).sample();
  }

  @Benchmark
  public long binomial(Streams streams) {
    return streams
        .lasting(YOUNG)
        .draw(Distributions.binomial(trials(streams), streams.between(0.015, 0.025)));
  }

  @Benchmark
  public int binomialPeer(Streams streams) {
    return new BinomialDistribution(streams.well, trials(streams), streams.between(0.015, 0.025))
        .sample();
  }

  @Benchmark
  public long realBinomial(Streams streams) {
    Real p = Real.of(1).subtract(Real.of(streams.between(0.015, 0.025)).negate().exp());
    return streams.lasting(YOUNG).draw(Distributions.binomial(trials(streams), p));
  }

  /** A new object has no table. */
  @Benchmark
  public long millionWithNoTable(Streams streams) {
    return streams.lasting(YOUNG).draw(Distributions.poisson(1e6));
  }

  private static int trials(Streams streams) {
    return (int) streams.between(900, 1100);
  }
}
